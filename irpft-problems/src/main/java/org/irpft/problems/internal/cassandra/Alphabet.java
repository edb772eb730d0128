package org.irpft.problems.internal.cassandra;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.irpft.problems.internal.modelfile.FileText;
import org.irpft.problems.internal.modelfile.Variable;

/** The states, the actions or the observations of a file. */
record Alphabet(Variable variable) {
    /** The reference {@code *}, to all members. */
    static final int ALL = -1;

    /** Names such as left, 3, -1, 2nd, go(a,b) and (1,2). */
    private static final Pattern NAME = Pattern.compile(
            "[-+]?[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_.'/+-]*(\\([\\w,.-]*\\))?|\\([\\w.-]+,[\\w,.-]+\\)");

    /** An index, which the sign of a value may follow without a space. */
    private static final Pattern INDEX = Pattern.compile("\\d+(?=$|[-+])");

    private static final Set<String> KEYWORDS =
            Set.of("discount", "values", "states", "actions", "observations", "start", "T", "O", "R");

    /** Reads a count or a list of names. The kind is state, action or observation. */
    static Alphabet read(String kind, Tokens tokens) {
        List<String> names = new ArrayList<>();
        while (!tokens.isAtStatement() && !tokens.ahead(1).text().equals(":") && names.size() <= Variable.MAX_VALUES) {
            names.add(readName(kind, tokens, names.isEmpty()));
        }
        int count = names.isEmpty() ? 0 : Variable.wholeNumber(names.get(0));
        if (names.size() == 1 && count > 0 && count <= Variable.MAX_VALUES) {
            return new Alphabet(Variable.numbered(kind, "", count));
        }
        if ((names.size() <= 1 && count >= 0) || names.size() > Variable.MAX_VALUES) {
            throw tokens.error("the number of " + kind + "s must be from 1 to " + Variable.MAX_VALUES);
        }
        if (names.size() == 1 && names.get(0).matches("[-+]?[\\d.]+([eE][-+]?\\d+)?")) {
            throw tokens.error("the number of " + kind + "s must be a whole number, but is " + names.get(0));
        }
        if (count > 0 && !names.get(1).matches("[-+]?\\d+")) {
            throw tokens.error("the number " + count + " is followed by " + FileText.quote(names.get(1))
                    + "; give either the number of " + kind + "s or their names");
        }
        return new Alphabet(
                Variable.named(kind, names, name -> tokens.error("the " + kind + " '" + name + "' is named twice")));
    }

    private static String readName(String kind, Tokens tokens, boolean isFirst) {
        Tokens.Word word = tokens.ahead(0);
        Tokens.Word after = tokens.ahead(1);
        boolean beginsLine = word.line() > tokens.line();
        boolean hasArguments = (after.line() == word.line() && !after.text().isEmpty())
                || after.text().matches("uniform|[\\d.]+");
        if (!isFirst && beginsLine && hasArguments && KEYWORDS.contains(word.text())) {
            throw tokens.errorAt(
                    word.line(),
                    "'" + word.text() + "' begins a line but has no colon; add the colon, or if this is one of the "
                            + kind + "s, move it to the line before");
        }
        if (!NAME.matcher(word.text()).matches()) {
            throw tokens.unexpected("the name of one of the " + kind + "s, or a comment that begins with #");
        }
        return tokens.take().text();
    }

    int size() {
        return variable.size();
    }

    /** Reads a name, an index from 0, or a star. */
    int reference(Tokens tokens) {
        String word = tokens.peek();
        int named = variable.indexOf(word);
        if (named >= 0) {
            tokens.take();
            return named;
        }
        if (word.startsWith("*")) {
            tokens.takePrefix(1);
            return ALL;
        }
        String kind = variable.name();
        Matcher digits = INDEX.matcher(word);
        if (!digits.lookingAt()) {
            throw tokens.unexpected("one of the " + size() + " " + kind + "s (" + variable.someValues() + "), or *");
        }
        String number = tokens.takePrefix(digits.end());
        if (variable.hasNumbersAsNames()) {
            throw tokens.error("no " + kind + " is named " + FileText.quote(word) + "; the " + kind
                    + "s have numbers as names (" + variable.someValues() + "), so a number is not read as an index");
        }
        int index = Variable.wholeNumber(number);
        if (index >= size()) {
            throw tokens.error("there is no " + kind + " " + index + "; the indices run from 0 to " + (size() - 1));
        }
        return index;
    }

    IntStream covered(int reference) {
        return reference == ALL ? IntStream.range(0, size()) : IntStream.of(reference);
    }
}
