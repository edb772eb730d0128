package org.irpft.api.spi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * A file that a component reads, as a component of its parameter record. An experiment file gives its path. Its
 * contents, and not that path, are then part of the study's identity, and are sent to a cluster's executors.
 */
public final class InputFile {
    private final String name;
    private final byte[] contents;
    private final String digest;
    private final Map<Class<?>, Object> parsed = new ConcurrentHashMap<>();

    private InputFile(String name, byte[] contents) {
        this.name = name;
        this.contents = contents;
        try {
            digest = HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(contents));
        } catch (NoSuchAlgorithmException everyJavaHasIt) {
            throw new IllegalStateException(everyJavaHasIt);
        }
    }

    /** These contents, under a name for messages. */
    public static InputFile of(String name, byte[] contents) {
        return new InputFile(name, contents.clone());
    }

    /** What is at a path now. */
    public static InputFile read(Path path) throws IOException {
        return new InputFile(path.toString(), Files.readAllBytes(path));
    }

    /** The path as it was written. */
    public String name() {
        return name;
    }

    /** A copy of the contents. */
    public byte[] bytes() {
        return contents.clone();
    }

    /** The SHA-256 of the contents, in hexadecimal. */
    public String digest() {
        return digest;
    }

    /** What a reader makes of it. That is made once and shared by all threads, so it must be immutable. */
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
}
