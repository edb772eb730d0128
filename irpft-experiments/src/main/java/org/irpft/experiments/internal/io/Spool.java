package org.irpft.experiments.internal.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.irpft.core.internal.AtomicFile;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that are appended and then read back. The first quarter of a megabyte stays in memory, and the rest goes to a
 * temporary file, which the system removes even if the process is killed. It serves one thread at a time.
 */
public final class Spool extends OutputStream {
    private static final int MOST_IN_MEMORY = 1 << 18;

    private final Path folder;
    private final ByteArrayOutputStream tail = new ByteArrayOutputStream();
    private @Nullable FileChannel file;
    private long bytesInFile;

    /** Creates a spool whose file, if it needs one, is in the system's temporary folder. */
    public Spool() {
        this(Path.of(System.getProperty("java.io.tmpdir")));
    }

    /** Creates a spool whose file, if it needs one, is in this folder. */
    public Spool(Path folder) {
        this.folder = folder;
    }

    public long size() {
        return bytesInFile + tail.size();
    }

    @Override
    public void write(int oneByte) {
        tail.write(oneByte);
    }

    @Override
    public void write(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        tail.write(bytes, offset, length);
        if (tail.size() > MOST_IN_MEMORY) {
            spill();
        }
    }

    private void spill() {
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile(folder, "irpft-", AtomicFile.PARTIAL),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            ByteBuffer bytes = ByteBuffer.wrap(tail.toByteArray());
            while (bytes.hasRemaining()) {
                bytesInFile += file.write(bytes, bytesInFile);
            }
            tail.reset();
        } catch (IOException failure) {
            throw new RunException(
                    "cannot write a temporary file in " + folder + ": " + Disk.reason(failure)
                            + ". The finished episodes are kept",
                    failure);
        }
    }

    /** Returns a reader of the bytes written so far. */
    public Reader reader() {
        return new Reader();
    }

    /** Reads a spool from any position. */
    public final class Reader extends InputStream {
        private final byte[] last = tail.toByteArray();
        private long position;

        private Reader() {}

        public void seek(long newPosition) {
            position = newPosition;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count;
            if (file != null && position < bytesInFile) {
                count = file.read(ByteBuffer.wrap(into, offset, length), position);
            } else {
                int start = (int) (position - bytesInFile);
                if (start >= last.length) {
                    return -1;
                }
                count = Math.min(length, last.length - start);
                System.arraycopy(last, start, into, offset, count);
            }
            position += count;
            return count;
        }
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
