package org.irpft.experiments.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Reads a text file line by line, however it was saved: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, with any line ending, and gzipped or not. */
public final class TextLines implements AutoCloseable {
    private final Path file;
    private final int longestLine;
    private final boolean mayBeCutOff;
    private final Reader reader;
    private final char[] buffer = new char[1 << 14];
    private int position;
    private int filled;
    private int number;
    private boolean afterReturn;
    private boolean terminated = true;

    public TextLines(Path file, int longestLine) {
        this(file, longestLine, false);
    }

    /** Opens a file to which lines are appended, so its last line may be cut off within a character. */
    public static TextLines ofJournal(Path file, int longestLine) {
        return new TextLines(file, longestLine, true);
    }

    private TextLines(Path file, int longestLine, boolean mayBeCutOff) {
        this.mayBeCutOff = mayBeCutOff;
        this.file = file;
        this.longestLine = longestLine;
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder, not a file");
        }
        try {
            InputStream bytes = unzipped(new BufferedInputStream(Files.newInputStream(file)));
            reader = new InputStreamReader(bytes, detect(bytes));
        } catch (IOException unreadable) {
            throw new InputException("cannot read " + file + ": " + Disk.reason(unreadable));
        }
    }

    /** Returns the whole text of a file, with a line feed after each line. */
    public static String readAll(Path file, int mostCharacters) {
        StringBuilder text = new StringBuilder();
        try (TextLines lines = new TextLines(file, mostCharacters)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (text.append(line).append('\n').length() > mostCharacters) {
                    throw new InputException(file + " is over the limit of " + mostCharacters + " characters");
                }
            }
        }
        return text.toString();
    }

    private static InputStream unzipped(InputStream bytes) throws IOException {
        bytes.mark(2);
        boolean zipped = (bytes.read() | bytes.read() << 8) == GZIPInputStream.GZIP_MAGIC;
        bytes.reset();
        return zipped ? new BufferedInputStream(new GZIPInputStream(bytes)) : bytes;
    }

    /**
     * Detects the encoding. All our formats begin with an ASCII character, so zero bytes show the encoding if there is
     * no byte-order mark.
     */
    private static Charset detect(InputStream bytes) throws IOException {
        bytes.mark(4);
        String start = HexFormat.of().formatHex(bytes.readNBytes(4));
        bytes.reset();
        if (start.matches("0000feff|000000..")) {
            return Charset.forName("UTF-32BE");
        }
        if (start.matches("fffe0000|..000000")) {
            return Charset.forName("UTF-32LE");
        }
        if (start.matches("(feff|00).*")) {
            return StandardCharsets.UTF_16BE;
        }
        return start.matches("(fffe|..00).*") ? StandardCharsets.UTF_16LE : UTF_8;
    }

    /** Returns the next line without its ending, or null after the last line. */
    public @Nullable String next() {
        StringBuilder line = new StringBuilder();
        while (position < filled || fill()) {
            char next = buffer[position++];
            boolean skipped = (next == '\n' && afterReturn) || (next == '\uFEFF' && line.isEmpty());
            afterReturn = next == '\r';
            if (!skipped && (next == '\n' || next == '\r')) {
                return finish(line);
            }
            if (!skipped && line.append(next).length() > longestLine) {
                throw new InputException(
                        file + ":" + (number + 1) + ": the line is over the limit of " + longestLine + " characters");
            }
        }
        terminated = line.isEmpty();
        return terminated ? null : finish(line);
    }

    private String finish(StringBuilder line) {
        number++;
        if ((terminated || !mayBeCutOff) && line.indexOf("\uFFFD") >= 0) {
            throw error("the text is not valid UTF-8; save the file as UTF-8");
        }
        return line.toString();
    }

    private boolean fill() {
        try {
            position = 0;
            filled = Math.max(0, reader.read(buffer));
            return filled > 0;
        } catch (IOException unreadable) {
            throw new InputException("cannot read " + file + ": " + Disk.reason(unreadable));
        }
    }

    /** Returns whether the latest line had a line ending. */
    public boolean isTerminated() {
        return terminated;
    }

    /** Returns the number of the latest line, counted from 1. */
    public int number() {
        return number;
    }

    /** Returns an error that names the file and the latest line. */
    public InputException error(String problem) {
        return new InputException(file + ":" + number + ": " + problem);
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
