package org.irpft.problems.pomdpfile;

import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words, numbers and signs of a file, each with its line. */
final class Tokens {
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{M}\\p{N}_-]*");
    private static final int LONGEST_QUOTE = 40;

    private final String file;
    private final String text;
    private final Matcher number;
    private final Matcher name;
    private int position;
    private int nextLine = 1;
    private int line = 1;
    /** Empty at the end of the file. */
    private String next = "";

    Tokens(String file, byte[] bytes) {
        this.file = file;
        text = new String(bytes, charsetOf(bytes));
        number = NUMBER.matcher(text);
        name = NAME.matcher(text);
        scan();
    }

    /** The format begins with an ASCII character, so zero bytes tell the encoding where there is no mark. */
    private static Charset charsetOf(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        return Charset.forName(
                start.matches("0000feff|000000..")
                        ? "UTF-32BE"
                        : start.matches("fffe0000|..000000")
                                ? "UTF-32LE"
                                : start.matches("(feff|00).*")
                                        ? "UTF-16BE"
                                        : start.matches("(fffe|..00).*") ? "UTF-16LE" : "UTF-8");
    }

    private void scan() {
        skipSpace();
        char first = position < text.length() ? text.charAt(position) : ' ';
        int end = first == ' '
                ? position
                : ":*+-\u2212".indexOf(first) >= 0
                        ? position + 1
                        : number.region(position, text.length()).lookingAt()
                                ? number.end()
                                : name.region(position, text.length()).lookingAt() ? name.end() : -1;
        if (end < 0) {
            throw errorAt(
                    nextLine,
                    first == '\uFFFD'
                            ? "the text is not valid UTF-8; save the file as UTF-8"
                            : first == ','
                                    ? "a comma is not allowed; part values by spaces, and write a decimal point"
                                    : String.format(
                                            Locale.ROOT,
                                            "the character %s(U+%04X) is not allowed",
                                            Character.isISOControl(first) ? "" : "'" + first + "' ",
                                            (int) first));
        }
        next = first == '\u2212' ? "-" : text.substring(position, end);
        position = end;
        if (isNumber() && text.startsWith(".", position)) {
            throw errorAt(nextLine, "the number " + quote() + " runs into a further point");
        }
    }

    private void skipSpace() {
        for (boolean comment = false; position < text.length(); position++) {
            char at = text.charAt(position);
            boolean ends = at == '\n' || (at == '\r' && !text.startsWith("\n", position + 1));
            nextLine += ends ? 1 : 0;
            comment = !ends && (comment || at == '#');
            if (!comment && !Character.isWhitespace(at) && !Character.isSpaceChar(at) && at != '\uFEFF') {
                return;
            }
        }
    }

    String peek() {
        return next;
    }

    String take() {
        String taken = next;
        line = nextLine;
        scan();
        return taken;
    }

    boolean skip(String wanted) {
        return next.equals(wanted) && !take().isEmpty();
    }

    void expect(String wanted) {
        if (!skip(wanted)) {
            throw unexpected("'" + wanted + "'");
        }
    }

    boolean isName() {
        return !next.isEmpty() && Character.isLetter(next.codePointAt(0));
    }

    boolean isNumber() {
        return !next.isEmpty() && (next.charAt(0) == '.' || Character.isDigit(next.charAt(0)));
    }

    boolean isWhole() {
        return isNumber() && next.chars().allMatch(Character::isDigit);
    }

    boolean startsValue() {
        return isNumber() || next.equals("-") || next.equals("+");
    }

    /** A whole number, or the largest int if it is larger. */
    int whole() {
        return (int) Double.parseDouble(take());
    }

    double number(String what) {
        double sign = !skip("+") && skip("-") ? -1 : 1;
        if (!isNumber()) {
            throw unexpected(what);
        }
        double value = sign * Double.parseDouble(take());
        if (Double.isInfinite(value)) {
            throw error("the number is too large");
        }
        return value;
    }

    /** The line of the latest token taken. */
    int line() {
        return line;
    }

    private String quote() {
        return "'" + (next.length() > LONGEST_QUOTE ? next.substring(0, LONGEST_QUOTE) + "..." : next) + "'";
    }

    IllegalArgumentException unexpected(String wanted) {
        return errorAt(
                next.isEmpty() ? line : nextLine,
                "expected " + wanted + ", but found " + (next.isEmpty() ? "the end of the file" : quote()));
    }

    IllegalArgumentException error(String problem) {
        return errorAt(line, problem);
    }

    IllegalArgumentException errorAt(int at, String problem) {
        return new IllegalArgumentException(file + ":" + at + ": " + problem);
    }
}
