package org.irpft.problems.internal.cassandra;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.irpft.problems.internal.modelfile.FileText;

/** The words and colons of a file, each with its line. What a word means depends on its place, so no word is reserved. */
final class Tokens {
    /** A word or a colon. The text is empty at the end of the file. */
    record Word(String text, int line) {}

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final int LONGEST_WORD = 10_000;

    private final String file;
    private final Supplier<Word> source;
    private final List<Word> ahead = new ArrayList<>();
    private final Matcher number = NUMBER.matcher("");
    private Word previous;

    private Tokens(String file, int line, Supplier<Word> source) {
        this.file = file;
        this.source = source;
        previous = new Word("", line);
    }

    static Tokens of(String file, FileText text) {
        return new Tokens(file, 1, new Scanner(file, text));
    }

    /** Returns tokens that repeat words which were put aside from a statement at this line. */
    static Tokens replaying(String file, int line, List<Word> words) {
        var remaining = words.iterator();
        return new Tokens(file, line, () -> remaining.hasNext() ? remaining.next() : new Word("", line));
    }

    /** Returns the word that follows the next {@code distance} words. */
    Word ahead(int distance) {
        while (ahead.size() <= distance) {
            ahead.add(source.get());
        }
        return ahead.get(distance);
    }

    String peek() {
        return ahead(0).text();
    }

    Word take() {
        previous = ahead(0);
        ahead.remove(0);
        return previous;
    }

    /** Takes the first characters of the next word, as the star in {@code *-1}. The rest is then the next word. */
    String takePrefix(int length) {
        Word word = take();
        if (length < word.text().length()) {
            ahead.add(0, new Word(word.text().substring(length), word.line()));
        }
        return word.text().substring(0, length);
    }

    /** Takes the next word if it is this keyword or sign, in capital or small letters. */
    boolean skip(String wanted) {
        boolean found = peek().equalsIgnoreCase(wanted);
        if (found) {
            take();
        }
        return found;
    }

    void expect(String wanted) {
        if (!skip(wanted)) {
            throw unexpected("'" + wanted + "'");
        }
    }

    boolean isAtEnd() {
        return peek().isEmpty();
    }

    /** Returns whether a statement or the end of the file comes next. A word between two colons is only a reference. */
    boolean isAtStatement() {
        return isAtEnd()
                || (ahead(1).text().equals(":") && !previous.text().equals(":"))
                || (peek().equalsIgnoreCase("start")
                        && ahead(1).text().matches("(?i)include|exclude")
                        && ahead(2).text().equals(":"));
    }

    boolean startsValue() {
        return peek().equals("-") || peek().equals("+") || number.reset(peek()).lookingAt();
    }

    /** Takes a decimal number, or a fraction such as 1/3. */
    double number(String what) {
        double sign = !skip("+") && skip("-") ? -1 : 1;
        String word = peek();
        if (!number.reset(word).lookingAt()) {
            throw unexpected(what);
        }
        int end = number.end();
        double value = sign * Double.parseDouble(number.group());
        if (word.startsWith("/", end) && number.region(end + 1, word.length()).lookingAt()) {
            value /= Double.parseDouble(number.group());
            end = number.end();
        }
        takePrefix(end);
        if (word.startsWith(",", end)) {
            throw error("a comma is not allowed in " + FileText.quote(word)
                    + "; separate values by spaces, and write a decimal point");
        }
        if (word.startsWith(".", end)) {
            throw error("the number " + FileText.quote(word) + " has a second decimal point");
        }
        if (!Double.isFinite(value)) {
            throw error("the number " + FileText.quote(word) + " is too large");
        }
        return value;
    }

    /** Returns the line of the latest word that was taken. */
    int line() {
        return previous.line();
    }

    IllegalArgumentException unexpected(String wanted) {
        return errorAt(
                isAtEnd() ? line() : ahead(0).line(),
                "expected " + wanted + ", but found " + (isAtEnd() ? "nothing more" : FileText.quote(peek())));
    }

    IllegalArgumentException error(String cause) {
        return errorAt(line(), cause);
    }

    IllegalArgumentException errorAt(int line, String cause) {
        return FileText.error(file, line, cause);
    }

    /** Cuts text into words. White space, comments and colons end a word, and so does a comma that no digit follows. */
    private static final class Scanner implements Supplier<Word> {
        private final String file;
        private final FileText text;
        private final StringBuilder word = new StringBuilder();
        private int line = 1;

        Scanner(String file, FileText text) {
            this.file = file;
            this.text = text;
        }

        @Override
        public Word get() {
            try {
                word.setLength(0);
                while (word.isEmpty() && text.peek() >= 0) {
                    skipSpaceAndComments();
                    readWord();
                }
                return new Word(word.toString(), line);
            } catch (IOException failure) {
                throw new UncheckedIOException(file + " cannot be read: " + failure.getMessage(), failure);
            }
        }

        private void skipSpaceAndComments() throws IOException {
            line += text.skipSpace();
            while (text.peek() == '#') {
                while (text.peek() >= 0 && text.peek() != '\n' && text.peek() != '\r') {
                    text.read();
                }
                line += text.skipSpace();
            }
        }

        private void readWord() throws IOException {
            if (text.peek() == ':') {
                word.append((char) text.read());
                return;
            }
            boolean inBrackets = false;
            for (int next = text.peek();
                    next >= 0 && next != ':' && next != '#' && !Character.isWhitespace(next);
                    next = text.peek()) {
                text.read();
                inBrackets = next == '(' || (inBrackets && next != ')');
                if (next == ',' && !inBrackets && !Character.isDigit(text.peek())) {
                    return;
                }
                if (Character.isISOControl(next) || next == '\uFFFD') {
                    throw FileText.error(
                            file,
                            line,
                            String.format(
                                    Locale.ROOT,
                                    "the character U+%04X is not allowed; the file is damaged, or is not text",
                                    next));
                }
                if (word.append((char) next).length() > LONGEST_WORD) {
                    throw FileText.error(
                            file, line, "a word has more than " + LONGEST_WORD + " characters; the file is damaged");
                }
            }
        }
    }
}
