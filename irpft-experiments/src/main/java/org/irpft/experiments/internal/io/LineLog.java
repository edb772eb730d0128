package org.irpft.experiments.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.zip.CRC32;

/**
 * A file to which lines are appended as work is finished. Each line starts with its CRC-32, so a line that a crash cut
 * short is recognised, and is dropped with all later lines. Threads may share a log.
 */
public final class LineLog implements AutoCloseable {
    private static final int CHECKSUM_LENGTH = 8;
    private static final int LONGEST_LINE = 16_000_000;

    private final Path file;
    private final FileChannel channel;

    /** Opens or creates a log, and passes each intact line to the reader, in order. */
    public LineLog(Path file, Consumer<String> reader) {
        this.file = file;
        try {
            long intact = Files.exists(file) ? read(file, reader) : 0;
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            channel.truncate(intact).position(intact);
        } catch (IOException failure) {
            throw Disk.cannotWrite(file, failure);
        }
    }

    /** Passes each intact line to the reader, and returns the number of bytes that those lines take. */
    public static long read(Path file, Consumer<String> reader) throws IOException {
        long intact = 0;
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            for (int next = in.read(); next >= 0 && line.size() <= LONGEST_LINE; next = in.read()) {
                if (next != '\n') {
                    line.write(next);
                    continue;
                }
                String stored = line.toString(UTF_8);
                String text = stored.substring(Math.min(CHECKSUM_LENGTH, stored.length()));
                if (!stored.startsWith(checksum(text))) {
                    break;
                }
                reader.accept(text);
                intact += line.size() + 1;
                line.reset();
            }
        }
        return intact;
    }

    /** Appends a text without line breaks. It survives the end of the process as soon as this method returns. */
    public synchronized void append(String text) {
        ByteBuffer bytes = ByteBuffer.wrap((checksum(text) + text + "\n").getBytes(UTF_8));
        try {
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
        } catch (IOException failure) {
            throw Disk.cannotWrite(file, failure);
        }
    }

    private static String checksum(String text) {
        CRC32 sum = new CRC32();
        sum.update(text.getBytes(UTF_8));
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException failure) {
            throw Disk.cannotWrite(file, failure);
        }
    }
}
