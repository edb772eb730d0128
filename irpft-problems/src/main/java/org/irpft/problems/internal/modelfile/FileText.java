package org.irpft.problems.internal.modelfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.irpft.api.spi.InputFile;

/**
 * Streams the text of a model file, however an editor saved it. The bytes decide the encoding, because editors convert a file
 * without changing its XML declaration. Bytes that are not valid UTF-8 are read as Windows-1252, which includes Latin-1.
 */
public final class FileText extends Reader {
    private static final int BUFFER = 1 << 16;
    private static final int LONGEST_QUOTE = 40;
    private static final int LONGEST_DECLARATION = 200;
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final Pattern OTHER_DECLARED_ENCODING = Pattern.compile(
            "(?i)\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!utf|iso-8859-1[\"']|latin1|windows-1252|(?:us-)?ascii)(\\w[\\w-]*)");

    private final InputStream in;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private boolean ended;

    /** Reads text, and may fail with an IOException. */
    @FunctionalInterface
    public interface Task<T> {
        T run(FileText text) throws IOException;
    }

    private FileText(InputStream in) throws IOException {
        this.in = in;
        readBytes();
        decoder = charsetOf(bytes.array(), bytes.limit()).newDecoder();
    }

    /** Opens the file, runs the task, and closes the file. */
    public static <T> T read(InputFile file, Task<T> task) {
        try (InputStream in = file.open()) {
            return task.run(new FileText(in));
        } catch (IOException failure) {
            throw new UncheckedIOException(file.name() + " cannot be read: " + failure.getMessage(), failure);
        }
    }

    /** Returns the exception for a mistake in a file. */
    public static IllegalArgumentException error(String file, int line, String cause) {
        return new IllegalArgumentException(file + ":" + line + ": " + cause);
    }

    /** Quotes a word of the file for a message. */
    public static String quote(String word) {
        return "'" + (word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word) + "'";
    }

    /** Both formats begin with an ASCII character, so zero bytes tell the encoding where there is no byte-order mark. */
    private static Charset charsetOf(byte[] head, int length) {
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, length));
        if (start.matches("0000feff|000000..")) {
            return Charset.forName("UTF-32BE");
        } else if (start.matches("fffe0000|..000000")) {
            return Charset.forName("UTF-32LE");
        } else if (start.matches("(feff|00).*")) {
            return Charset.forName("UTF-16BE");
        } else if (start.matches("(fffe|..00).*")) {
            return Charset.forName("UTF-16LE");
        }
        Matcher declared =
                OTHER_DECLARED_ENCODING.matcher(new String(head, 0, Math.min(LONGEST_DECLARATION, length), ISO_8859_1));
        return declared.lookingAt() && Charset.isSupported(declared.group(1))
                ? Charset.forName(declared.group(1))
                : UTF_8;
    }

    private void readBytes() throws IOException {
        bytes.compact();
        bytes.position(bytes.position() + in.readNBytes(bytes.array(), bytes.position(), bytes.remaining()));
        ended = bytes.hasRemaining();
        bytes.flip();
    }

    /** Returns whether a character is left, and decodes more if necessary. */
    private boolean hasNext() throws IOException {
        while (!chars.hasRemaining() && (bytes.hasRemaining() || !ended)) {
            chars.clear();
            CoderResult result = decoder.decode(bytes, chars, ended);
            if (result.isError() && chars.hasRemaining()) {
                chars.put(
                        decoder.charset().equals(UTF_8) ? new String(new byte[] {bytes.get()}, WINDOWS) : skip(result));
            } else if (result.isUnderflow() && !ended) {
                readBytes();
            }
            chars.flip();
        }
        return chars.hasRemaining();
    }

    private String skip(CoderResult error) {
        bytes.position(bytes.position() + error.length());
        return "\uFFFD";
    }

    /** Returns the next character without taking it, or −1 at the end. */
    public int peek() throws IOException {
        return hasNext() ? plain(chars.get(chars.position())) : -1;
    }

    @Override
    public int read() throws IOException {
        return hasNext() ? plain(chars.get()) : -1;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (length > 0 && !hasNext()) {
            return -1;
        }
        int count = Math.min(length, chars.remaining());
        for (int i = 0; i < count; i++) {
            into[offset + i] = plain(chars.get());
        }
        return count;
    }

    /** Replaces the typographic minus, special spaces, the byte-order mark and the end mark of DOS by plain characters. */
    private static char plain(char character) {
        if (character < 0x80 && character != 0x1A) {
            return character;
        }
        return character == '\u2212'
                ? '-'
                : character == 0x1A
                                || character == '\uFEFF'
                                || character == '\u200B'
                                || Character.isSpaceChar(character)
                        ? ' '
                        : character;
    }

    /** Skips white space, and returns the number of line breaks in it. */
    public int skipSpace() throws IOException {
        int breaks = 0;
        while (peek() >= 0 && Character.isWhitespace(peek())) {
            int skipped = read();
            breaks += skipped == '\n' || (skipped == '\r' && peek() != '\n') ? 1 : 0;
        }
        return breaks;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
