package org.irpft.experiments.internal.io;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.irpft.core.internal.AtomicFile;

/**
 * The folder {@code OUTPUT.unfinished}, in which a long command saves its work as it goes. The same command finds the
 * folder after an interruption and resumes. Opening the folder also shows at once whether the output can be written.
 */
public final class Checkpoint implements AutoCloseable {
    private static final String SUFFIX = ".unfinished";
    private static final int VERSION = 1;
    private static final String LOCK = "lock";
    private static final String SETTINGS = "settings.json";
    private static final String WORK = "work";

    /** The contents of {@code settings.json}: everything that the saved work depends on. */
    record Description(int formatVersion, Map<String, String> settings) {}

    private final Path folder;
    private final FileChannel lock;
    private final PrintWriter err;
    private boolean finished;

    private Checkpoint(Path folder, FileChannel lock, PrintWriter err) {
        this.folder = folder;
        this.lock = lock;
        this.err = err;
    }

    /**
     * Opens the checkpoint of an output file, or begins a new checkpoint.
     *
     * @throws InputException if the saved work has other settings, or another process is using it
     * @throws RunException if the output cannot be written
     */
    public static Checkpoint open(Path output, String command, Map<String, String> settings, PrintWriter err) {
        Path folder = output.resolveSibling(output.getFileName() + SUFFIX);
        Map<String, String> described = new LinkedHashMap<>(Map.of("the command", command));
        described.putAll(settings);
        try {
            Files.createDirectories(folder);
            FileChannel lock =
                    FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            try {
                acquire(lock, folder);
                Checkpoint checkpoint = new Checkpoint(folder, lock, err);
                checkpoint.adopt(described);
                return checkpoint;
            } catch (IOException | RuntimeException failure) {
                lock.close();
                throw failure;
            }
        } catch (IOException failure) {
            throw Disk.cannotWrite(output, failure);
        }
    }

    private static void acquire(FileChannel lock, Path folder) throws IOException {
        InputException inUse =
                new InputException(folder + " is in use by another irpft; wait for it, or choose another --out");
        try {
            if (lock.tryLock() == null) {
                throw inUse;
            }
        } catch (OverlappingFileLockException heldByThisProcess) {
            throw inUse;
        }
    }

    private void adopt(Map<String, String> settings) {
        Path file = folder.resolve(SETTINGS);
        if (!hasWork()) {
            Disk.write(file, Json.writeIndented(new Description(VERSION, settings)));
            return;
        }
        Map<String, String> saved =
                Json.read(file, Description.class, VERSION, unchanged -> {}).settings();
        Stream.concat(settings.keySet().stream(), saved.keySet().stream())
                // A key on one side only either follows from a type that differs, or was added by a later release.
                .filter(key -> (saved.containsKey(key) && settings.containsKey(key))
                        ? !saved.get(key).equals(settings.get(key))
                        : (key.startsWith("world.") || key.startsWith("planner.reward.")))
                .findFirst()
                .ifPresent(key -> {
                    throw refusal("has other settings: " + key + " is " + saved.getOrDefault(key, "not set")
                            + " there, but " + settings.getOrDefault(key, "not set") + " here");
                });
    }

    /** Returns an error that says why the saved work cannot be used, and what to do. */
    public InputException refusal(String reason) {
        return new InputException("the unfinished work in " + folder + " " + reason
                + "; repeat the earlier command to resume, choose another --out, or delete that folder");
    }

    /** Returns the file in which the command saves its work. */
    public Path work() {
        return folder.resolve(WORK);
    }

    public boolean hasWork() {
        return work().toFile().length() > 0;
    }

    /** Tells the user that saved work was found, such as {@code 150 episodes}. */
    public void announceResumption(String saved) {
        err.println("Resuming from " + folder + ", which holds " + saved);
    }

    /** Says that the output has been written, so the saved work is no longer needed. */
    public void finish() {
        finished = true;
    }

    /** Keeps the folder if it holds work that has not reached the output, and otherwise removes it. */
    @Override
    public void close() {
        boolean keep = !finished && hasWork();
        if (keep) {
            err.println("The work so far is saved in " + folder + "; the same command resumes it");
        }
        try {
            lock.close();
            if (!keep) {
                for (String name : List.of(WORK, WORK + AtomicFile.PARTIAL, SETTINGS, LOCK)) {
                    Files.deleteIfExists(folder.resolve(name));
                }
                // This leaves the folder in place if the user has put other files in it.
                folder.toFile().delete();
            }
        } catch (IOException failure) {
            throw Disk.cannotWrite(folder, failure);
        }
    }
}
