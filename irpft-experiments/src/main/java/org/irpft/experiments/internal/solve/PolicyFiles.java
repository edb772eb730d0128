package org.irpft.experiments.internal.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.irpft.experiments.internal.io.Disk;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.offline.PolicyFormat;
import org.irpft.offline.SolvedPolicy;

/**
 * The files in which {@code irpft solve} stores its policy. Only irpft's own format holds the upper bound, so an output in
 * another format gets a companion in that format, from which a later run goes on.
 */
public record PolicyFiles(Path out) {
    public static final String EXTENSION = ".irpft";

    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    private static PolicyFormat formatOf(Path file) {
        return PolicyFormat.ofFileName(String.valueOf(file.getFileName()));
    }

    /** Returns the folder of the output. */
    public Path folder() {
        return out.resolveSibling("");
    }

    /** Returns the name of a file beside the output, such as {@code tiger-graph.svg} for {@code tiger.irpft}. */
    public String nameWith(String ending) {
        return stem(out) + ending;
    }

    /** Returns the file that holds both bounds. */
    public Path complete() {
        return formatOf(out) == PolicyFormat.IRPFT ? out : out.resolveSibling(out.getFileName() + EXTENSION);
    }

    /** Finds a bad output before the work is done. */
    public static void requireWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder; name a file");
        }
        Disk.requireWritableFolder(file.toAbsolutePath().resolveSibling(""));
    }

    /** Returns the file from which to go on, if the output exists. A companion that is older than the output is out of date. */
    public Optional<Path> earlierWork() throws IOException {
        if (!Files.exists(out)) {
            return Optional.empty();
        }
        boolean isCurrent = Files.exists(complete())
                && Files.getLastModifiedTime(complete()).compareTo(Files.getLastModifiedTime(out)) >= 0;
        return Optional.of(isCurrent ? complete() : out);
    }

    /** Replaces the output and its companion. The companion is written even if the output's format cannot hold the policy. */
    public void save(SolvedPolicy<?, ?> policy) {
        try {
            export(policy, out);
        } finally {
            if (!complete().equals(out)) {
                export(policy, complete());
            }
        }
    }

    /** Returns the files that {@link #save} writes. */
    public List<Path> saved() {
        return complete().equals(out) ? List.of(out) : List.of(out, complete());
    }

    /** Writes a policy in the format that the file's name ends in. */
    public static void export(SolvedPolicy<?, ?> policy, Path file) {
        try {
            Disk.write(file, stream -> policy.write(stream, formatOf(file)));
        } catch (IllegalArgumentException unfit) {
            throw new InputException(file + ": " + unfit.getMessage());
        }
    }
}
