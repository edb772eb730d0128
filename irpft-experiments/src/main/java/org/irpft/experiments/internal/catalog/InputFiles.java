package org.irpft.experiments.internal.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.irpft.api.spi.InputFile;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.io.Disk;
import org.jspecify.annotations.Nullable;

/** Finds the files that a study names, and reads each file once. */
public final class InputFiles {
    private static final long LARGEST = 500_000_000;

    private final Map<String, InputFile> shipped = new HashMap<>();
    private final Map<List<Object>, InputFile> read = new HashMap<>();

    /**
     * Returns where a results folder keeps its copy of an input file, so that the study can be resumed on another
     * machine.
     */
    public static Path copyIn(Path folder, String name) {
        String last = name.replaceFirst(".*[/\\\\]", "").replaceAll("[^\\w.-]", "_");
        return folder.resolve("inputs")
                .resolve(HexFormat.of().toHexDigits(name.hashCode()) + "-"
                        + last.substring(Math.max(0, last.length() - 80)));
    }

    /** Makes the file's name refer to these contents from now on, whatever the disk holds. */
    public synchronized void add(InputFile file) {
        shipped.put(file.name(), file);
    }

    /**
     * Looks for a file among a results folder's copies, then beside the experiment file, and then in the working
     * folder.
     */
    synchronized InputFile find(Node.Scalar name, String key) {
        InputFile known = shipped.get(name.text());
        if (known != null) {
            return known;
        }
        Path beside = folderOf(name);
        Path path = candidates(name).stream()
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> name.origin()
                        .error(
                                key,
                                "there is no file '" + name.text() + "'"
                                        + (beside == null ? "" : " in " + beside + " or") + " in the working folder"));
        return read.computeIfAbsent(List.of(name.text(), path), unused -> {
            try {
                if (Files.size(path) > LARGEST) {
                    throw name.origin().error(key, path + " is over the limit of " + LARGEST + " bytes");
                }
                return InputFile.read(name.text(), path);
            } catch (IOException unreadable) {
                throw name.origin().error(key, "cannot read " + path + ": " + Disk.reason(unreadable));
            }
        });
    }

    /** Returns the paths that a name in an experiment file may mean, in the order in which they are tried. */
    public static List<Path> candidates(Node.Scalar name) {
        Path beside = folderOf(name);
        return beside == null
                ? List.of(Path.of(name.text()))
                : List.of(copyIn(beside, name.text()), beside.resolve(name.text()), Path.of(name.text()));
    }

    /** Returns the folder of the file in which the name is written, or null if the name comes from the command line. */
    private static @Nullable Path folderOf(Node.Scalar name) {
        return name.origin().line() > 0
                ? Path.of(name.origin().source()).toAbsolutePath().getParent()
                : null;
    }
}
