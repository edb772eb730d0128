package org.irpft.experiments.internal.config;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.irpft.api.internal.Text;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.io.Names;

/** Reads text as the type that its key has, and writes numbers back. */
public final class Scalars {
    /** Thrown if a fraction is given for a key that takes whole numbers. */
    public static final class NotWholeException extends InputException {
        private static final long serialVersionUID = 1;

        NotWholeException(String message) {
            super(message);
        }

        @Override
        public InputException within(String context) {
            return new NotWholeException(String.valueOf(super.within(context).getMessage()));
        }
    }

    private static final int LONGEST_NUMBER = 400;
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d[\\d_]*\\.?[\\d_]*|\\.\\d[\\d_]*)([eE][-+]?\\d{1,4})?");
    private static final Set<Class<?>> TYPES = Set.of(
            int.class,
            Integer.class,
            long.class,
            Long.class,
            double.class,
            Double.class,
            boolean.class,
            Boolean.class,
            String.class);

    private Scalars() {}

    static boolean handles(Class<?> type) {
        return type.isEnum() || TYPES.contains(type);
    }

    /** Returns the shortest text that reads back as this number. The text is the same on every JDK. */
    public static String format(double value) {
        String shortest = NumberOutput.toString(value, true);
        boolean plain = value == 0 || (Math.abs(value) >= 1e-6 && Math.abs(value) < 1e15);
        return plain
                ? new BigDecimal(shortest).stripTrailingZeros().toPlainString()
                : shortest.replace(".0E", "E").replace('E', 'e');
    }

    /** Parses a number such as {@code 1e3} or {@code 10_000}. The result is empty if the text is not a number. */
    public static Optional<BigDecimal> number(String text) {
        String digits = text.strip().replace('\u2212', '-');
        return digits.length() <= LONGEST_NUMBER && NUMBER.matcher(digits).matches()
                ? Optional.of(new BigDecimal(digits.replace("_", "")))
                : Optional.empty();
    }

    static Object read(Node.Scalar node, Class<?> type, Slot slot, String key) {
        if (type == String.class) {
            return node.text();
        }
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .filter(constant -> Names.same(node.text(), ((Enum<?>) constant).name()))
                    .findFirst()
                    .orElseThrow(() -> node.origin()
                            .error(
                                    key,
                                    "unknown value " + quote(node) + "; " + Names.suggest(node.text(), choices(type))));
        }
        if (type == boolean.class || type == Boolean.class) {
            String word = node.text().strip().toLowerCase(Locale.ROOT);
            if (!word.matches("true|yes|on|false|no|off")) {
                throw node.origin().error(key, "expected true or false, but found " + quote(node));
            }
            return word.matches("true|yes|on");
        }
        return readNumber(node, type, slot, key);
    }

    static List<String> choices(Class<?> type) {
        return Arrays.stream(type.getEnumConstants())
                .map(constant -> Text.key(((Enum<?>) constant).name()))
                .toList();
    }

    private static Object readNumber(Node.Scalar node, Class<?> type, Slot slot, String key) {
        String hint = node.text().matches(".*\\d,\\d.*")
                ? "; write a decimal point, not a comma, and no thousands separator"
                : "";
        BigDecimal number = number(node.text())
                .orElseThrow(() -> node.origin().error(key, "expected a number, but found " + quote(node) + hint));
        if (!slot.allows(number.doubleValue())) {
            throw node.origin().error(key, "must be " + slot.range() + ", but is " + Names.shorten(node.text()));
        }
        if (type == double.class || type == Double.class) {
            if (Double.isInfinite(number.doubleValue())) {
                throw node.origin().error(key, quote(node) + " is too large");
            }
            return number.doubleValue();
        }
        if (number.stripTrailingZeros().scale() > 0) {
            throw new NotWholeException(node.origin()
                    .message(
                            key,
                            "expected a whole number" + (slot.range().isEmpty() ? "" : ", " + slot.range())
                                    + ", but found " + quote(node)));
        }
        if (node.text().matches("[1-9]\\d{0,2}\\.000")) {
            throw node.origin().error(key, quote(node) + " may have a thousands separator; write it without the point");
        }
        try {
            return type == int.class || type == Integer.class
                    ? (Object) number.intValueExact()
                    : (Object) number.longValueExact();
        } catch (ArithmeticException overflow) {
            throw node.origin().error(key, quote(node) + " is too large");
        }
    }

    private static String quote(Node.Scalar node) {
        return node.text().isEmpty() ? "nothing" : "'" + Names.shorten(node.text()) + "'";
    }
}
