package org.irpft.problems.internal.cassandra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.irpft.problems.internal.modelfile.Distribution;
import org.irpft.problems.internal.modelfile.FileText;
import org.irpft.problems.internal.modelfile.Variable;

/**
 * The declarations of a file, which are all statements but T, O and R. A first pass collects them, so that they may come in any
 * order. A declaration may be repeated if it says the same again.
 */
final class Preamble {
    private static final Set<String> KEYWORDS =
            Set.of("discount", "values", "states", "actions", "observations", "start");
    private static final int MAX_START_WORDS = 4 * Variable.MAX_VALUES;

    private final String file;
    private final Tokens tokens;
    private final Map<String, Integer> lines = new HashMap<>();
    private final Map<String, Double> numbers = new HashMap<>();
    private final Map<String, Alphabet> alphabets = new HashMap<>();

    /** The start can be understood only once the states are known. */
    private final List<Tokens> starts = new ArrayList<>();

    private Optional<Tokens.Word> firstOtherWord = Optional.empty();

    Preamble(String file, Tokens tokens) {
        this.file = file;
        this.tokens = tokens;
        while (!tokens.isAtEnd()) {
            if (isAtDeclaration(tokens)) {
                readDeclaration(tokens.take().text().toLowerCase(Locale.ROOT));
            } else {
                Tokens.Word skipped = tokens.take();
                firstOtherWord = firstOtherWord.isPresent() ? firstOtherWord : Optional.of(skipped);
            }
        }
    }

    static boolean isAtDeclaration(Tokens tokens) {
        return tokens.isAtStatement() && KEYWORDS.contains(tokens.peek().toLowerCase(Locale.ROOT));
    }

    /** Skips a declaration in the second pass. */
    static void skipDeclaration(Tokens tokens) {
        while (!tokens.skip(":")) {
            tokens.take();
        }
        while (!tokens.isAtStatement()) {
            tokens.take();
        }
    }

    private void readDeclaration(String keyword) {
        int line = tokens.line();
        if (keyword.equals("start")) {
            List<Tokens.Word> words = new ArrayList<>(List.of(tokens.take()));
            while ((words.size() == 1 && tokens.peek().equals(":")) || !tokens.isAtStatement()) {
                words.add(tokens.take());
                if (words.size() > MAX_START_WORDS) {
                    throw tokens.errorAt(line, "the start has more values than a file may have states");
                }
            }
            starts.add(Tokens.replaying(file, line, words));
            return;
        }
        tokens.expect(":");
        switch (keyword) {
            case "discount" -> declare(numbers, keyword, line, readDiscount(), Double::equals);
            case "values" -> declare(numbers, keyword, line, readSign(), Double::equals);
            default ->
                declare(
                        alphabets,
                        keyword,
                        line,
                        Alphabet.read(keyword.substring(0, keyword.length() - 1), tokens),
                        (first, second) -> first.variable().hasSameValues(second.variable()));
        }
        if (!tokens.isAtStatement()) {
            throw tokens.unexpected(
                    "a new statement after '" + keyword + ":', which begins with a keyword and a colon");
        }
    }

    private <T> void declare(Map<String, T> declared, String keyword, int line, T value, BiPredicate<T, T> same) {
        T earlier = declared.putIfAbsent(keyword, value);
        lines.putIfAbsent(keyword, line);
        if (earlier != null && !same.test(earlier, value)) {
            throw conflict(keyword, lines.getOrDefault(keyword, line), line);
        }
    }

    private IllegalArgumentException conflict(String keyword, int earlierLine, int line) {
        return tokens.errorAt(
                line, keyword + " is given twice, and differs from line " + earlierLine + "; remove one of the two");
    }

    private double readDiscount() {
        double discount = tokens.number("the discount");
        if (discount < 0 || discount > 1) {
            throw tokens.error("the discount must be from 0 to 1, but is " + discount);
        }
        return discount;
    }

    private double readSign() {
        if (tokens.skip("cost") || tokens.skip("costs")) {
            return -1;
        }
        if (tokens.skip("reward") || tokens.skip("rewards")) {
            return 1;
        }
        throw tokens.unexpected("reward or cost");
    }

    private <T> T required(Map<String, T> declared, String keyword, String example) {
        T value = declared.get(keyword);
        if (value == null) {
            throw tokens.errorAt(
                    firstOtherWord.map(Tokens.Word::line).orElse(tokens.line()),
                    "expected '" + keyword + ":' in the preamble, but found "
                            + firstOtherWord
                                    .map(word -> FileText.quote(word.text()))
                                    .orElse("the end of the file")
                            + "; add a line such as '" + keyword + ": " + example + "'");
        }
        return value;
    }

    double discount() {
        return required(numbers, "discount", "0.95");
    }

    /** Returns −1 if the file's values are costs, and 1 if they are rewards. */
    double sign() {
        return required(numbers, "values", "reward");
    }

    Alphabet states() {
        return required(alphabets, "states", "left right");
    }

    Alphabet actions() {
        return required(alphabets, "actions", "stay move");
    }

    /** Returns the observations, which an MDP lacks. */
    Optional<Alphabet> observations() {
        return Optional.ofNullable(alphabets.get("observations"));
    }

    /** Returns the line at which the later of the states and the actions is declared. */
    int sizeLine() {
        return Math.max(lines.getOrDefault("states", 1), lines.getOrDefault("actions", 1));
    }

    /** Reads the initial belief, which is uniform by default. Call this method only once. */
    Distribution readStart() {
        if (starts.isEmpty()) {
            return Distribution.uniform(states().size());
        }
        int firstLine = starts.get(0).line();
        Distribution start = StartStatement.read(starts.get(0), states());
        for (Tokens repeated : starts.subList(1, starts.size())) {
            int line = repeated.line();
            Distribution again = StartStatement.read(repeated, states());
            if (states().covered(Alphabet.ALL)
                    .anyMatch(state -> Math.abs(start.probabilityOf(state) - again.probabilityOf(state)) > 1e-12)) {
                throw conflict("start", firstLine, line);
            }
        }
        return start;
    }
}
