package org.irpft.experiments.internal.catalog;

import java.util.List;
import java.util.Optional;
import org.irpft.experiments.internal.Names;
import org.irpft.experiments.internal.Resources;

/** The experiment files in the jar. The first line of each is a comment that describes it. */
public final class BundledStudies {
    public static final List<String> NAMES = List.of(
            "paper",
            "reuse",
            "beacons-2d",
            "continuous-light-dark",
            "light-dark-1d",
            "light-dark-2d",
            "sub-hunt",
            "tiger",
            "vdp-tag");

    private BundledStudies() {}

    public static Optional<String> find(String typed) {
        return NAMES.stream().filter(name -> Names.same(typed, name)).findFirst();
    }

    public static String text(String name) {
        return Resources.text("studies/" + name + ".yaml");
    }

    public static String description(String name) {
        String text = text(name);
        return text.substring("# ".length(), text.indexOf('\n'));
    }
}
