package org.irpft.experiments.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.irpft.core.internal.AtomicFile;

/** Writes files atomically, and turns failures into messages that name the file. */
public final class Disk {
    private Disk() {}

    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(UTF_8)));
    }

    public static void write(Path file, AtomicFile.Contents contents) {
        try {
            AtomicFile.write(file, contents);
        } catch (IOException failure) {
            throw cannotWrite(file, failure);
        }
    }

    /** Refuses to go on if a command's output would replace an existing file. */
    public static void requireAbsent(Path file, String wayOut) {
        if (Files.exists(file)) {
            throw new InputException(file + " already exists; " + wayOut);
        }
    }

    public static RunException cannotWrite(Path file, IOException failure) {
        return new RunException("cannot write " + file + ": " + reason(failure), failure);
    }

    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file";
        }
        if (failure instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is a file, not a folder";
        }
        return failure instanceof AccessDeniedException ? "permission denied" : String.valueOf(failure.getMessage());
    }

    /** Creates a folder and tries to write in it, so that a long command finds a bad output before it does its work. */
    public static void requireWritableFolder(Path folder) {
        try {
            Files.delete(Files.createTempFile(Files.createDirectories(folder), "probe", AtomicFile.PARTIAL));
        } catch (IOException failure) {
            throw cannotWrite(folder, failure);
        }
    }

    /** Returns an absolute path with the links resolved, as far as the path exists. Two names of a file give equal results. */
    public static Path canonical(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException absent) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : canonical(parent).resolve(absolute.getFileName()).normalize();
        }
    }
}
