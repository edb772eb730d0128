package org.irpft.experiments.internal.catalog;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.irpft.experiments.internal.io.Names;
import org.irpft.experiments.internal.io.Resources;

/**
 * The experiment files that are packed in the jar. The first line of each file is a comment that describes the study.
 */
public final class BundledStudies {
    /**
     * These names win over a folder of the same name. A study that was added later must not hide a folder that a user
     * already runs.
     */
    private static final List<String> FIRST = List.of(
            "paper",
            "reuse",
            "beacons-2d",
            "continuous-light-dark",
            "light-dark-1d",
            "light-dark-2d",
            "sub-hunt",
            "tiger",
            "vdp-tag");

    public static final List<String> NAMES = Stream.concat(
                    FIRST.stream(),
                    Stream.of("unicycle", "rock-sample", "laser-tag", "active-slam", "entropy", "suite"))
            .toList();

    private BundledStudies() {}

    public static Optional<String> find(String typed) {
        return NAMES.stream().filter(name -> Names.same(typed, name)).findFirst();
    }

    /** Whether this argument means a bundled study even if there is a study's folder of that name. */
    public static boolean hidesFolder(String typed) {
        return find(typed).filter(FIRST::contains).isPresent();
    }

    public static String text(String name) {
        return Resources.text("studies/" + name + ".yaml");
    }

    public static String description(String name) {
        String text = text(name);
        return text.substring("# ".length(), text.indexOf('\n'));
    }
}
