package org.irpft.experiments.internal.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.irpft.experiments.internal.io.Disk;
import org.irpft.experiments.internal.io.InputException;

/** Keeps other processes out of a results folder. The system releases the lock when its process ends, even by a kill. */
public final class FolderLock implements AutoCloseable {
    static final String FILE = ".lock";

    private final FileChannel channel;

    public FolderLock(Path folder) {
        try {
            Files.createDirectories(folder);
            channel = FileChannel.open(folder.resolve(FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException failure) {
            throw Disk.cannotWrite(folder, failure);
        }
        if (!acquire()) {
            close();
            throw new InputException(
                    folder + " is in use by another irpft process; wait for it, or choose another --out");
        }
    }

    private boolean acquire() {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        } catch (IOException noLocksOnThisFileSystem) {
            // Some cluster file systems have no locks, and refusing them would rule out the cluster.
            return true;
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
