package org.irpft.api.spi;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * A file that a component reads, declared as a component of its parameter record. An experiment file gives the path.
 * The contents, and not the path, are part of the study's identity, and are sent to a cluster's executors.
 *
 * <p>The contents are kept in memory, unless they would take more than an eighth of Java's heap. A file of that size
 * stays on the disk, and reading it fails if it has changed in the meantime.
 */
public final class InputFile {
    private static final long LARGEST_IN_MEMORY = Math.min(Runtime.getRuntime().maxMemory() / 8, 1 << 30);

    @FunctionalInterface
    private interface Source {
        InputStream open() throws IOException;
    }

    private final String name;
    private final long size;
    private final String digest;
    private final Source source;
    private final Map<Class<?>, Object> parsed = new ConcurrentHashMap<>();

    private InputFile(String name, long size, String digest, Source source) {
        this.name = name;
        this.size = size;
        this.digest = digest;
        this.source = source;
    }

    /** Returns a file with a copy of these contents. The name is used in messages. */
    public static InputFile of(String name, byte[] contents) {
        return inMemory(name, contents.clone());
    }

    /** Returns the file that is at a path now. */
    public static InputFile read(Path path) throws IOException {
        return read(path.toString(), path);
    }

    /**
     * Returns the file that is at a path now, under another name for messages.
     *
     * @since 0.3.0
     */
    public static InputFile read(String name, Path path) throws IOException {
        if (Files.size(path) <= LARGEST_IN_MEMORY) {
            return inMemory(name, Files.readAllBytes(path));
        }
        MessageDigest hash = sha256();
        long size;
        try (InputStream in = new DigestInputStream(Files.newInputStream(path), hash)) {
            size = in.transferTo(OutputStream.nullOutputStream());
        }
        String digest = HexFormat.of().formatHex(hash.digest());
        return new InputFile(name, size, digest, () -> new VerifiedStream(path, size, digest));
    }

    private static InputFile inMemory(String name, byte[] contents) {
        return new InputFile(
                name,
                contents.length,
                HexFormat.of().formatHex(sha256().digest(contents)),
                () -> new ByteArrayInputStream(contents));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException everyJavaHasIt) {
            throw new IllegalStateException(everyJavaHasIt);
        }
    }

    /** Returns the path as it was written. */
    public String name() {
        return name;
    }

    /**
     * Returns the number of bytes.
     *
     * @since 0.3.0
     */
    public long size() {
        return size;
    }

    /**
     * Opens the contents for reading. Unlike {@link #bytes}, this needs no memory for the whole file.
     *
     * @since 0.3.0
     */
    public InputStream open() throws IOException {
        return source.open();
    }

    /**
     * Returns a copy of the contents.
     *
     * @throws IllegalArgumentException naming the file, if it does not fit in memory or can no longer be read
     */
    public byte[] bytes() {
        try (InputStream in = open()) {
            byte[] contents = new byte[Math.toIntExact(size)];
            in.readNBytes(contents, 0, contents.length);
            return contents;
        } catch (IOException unreadable) {
            throw new IllegalArgumentException("cannot read " + name + ": " + unreadable.getMessage(), unreadable);
        } catch (OutOfMemoryError | ArithmeticException tooLarge) {
            throw new IllegalArgumentException(
                    name + " has " + size / 1_000_000 + " MB, which do not fit in Java's heap of "
                            + Runtime.getRuntime().maxMemory() / 1_000_000
                            + " MB; if this is the right file, raise -Xmx in IRPFT_OPTS",
                    tooLarge);
        }
    }

    /** Returns the SHA-256 hash of the contents, in hexadecimal. */
    public String digest() {
        return digest;
    }

    /** Returns what a reader makes of the file. The result is made once and shared by all threads, so it must be immutable. */
    public <T> T parsed(Class<T> type, Function<InputFile, T> reader) {
        return type.cast(parsed.computeIfAbsent(type, unused -> reader.apply(this)));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof InputFile file && digest.equals(file.digest);
    }

    @Override
    public int hashCode() {
        return digest.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }

    /** Reads a file from the disk, and throws with its last byte if the contents no longer have the expected hash. */
    private static final class VerifiedStream extends InputStream {
        private final MessageDigest hash = sha256();
        private final InputStream in;
        private final String expected;
        private long remaining;

        VerifiedStream(Path path, long size, String expected) throws IOException {
            in = Files.newInputStream(path);
            remaining = size;
            this.expected = expected;
        }

        @Override
        public int read() throws IOException {
            byte[] next = new byte[1];
            return read(next, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(next[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            if (remaining == 0) {
                return length == 0 ? 0 : -1;
            }
            int count = in.read(buffer, offset, (int) Math.min(length, remaining));
            if (count >= 0) {
                hash.update(buffer, offset, count);
                remaining -= count;
            }
            if (count < 0
                    || (remaining == 0
                            && !HexFormat.of().formatHex(hash.digest()).equals(expected))) {
                throw new IOException("the file was changed while it was in use");
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
