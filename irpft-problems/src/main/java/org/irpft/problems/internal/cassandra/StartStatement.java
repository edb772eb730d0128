package org.irpft.problems.internal.cassandra;

import java.util.Arrays;
import org.irpft.problems.internal.modelfile.Distribution;
import org.irpft.problems.internal.modelfile.Variable;

/** The grammar of what follows the keyword {@code start}. */
final class StartStatement {
    private StartStatement() {}

    /** Reads tokens that hold one statement and nothing else. */
    static Distribution read(Tokens tokens, Alphabet states) {
        boolean excludes = tokens.skip("exclude");
        boolean isList = excludes || tokens.skip("include");
        tokens.expect(":");
        boolean isOneWord = tokens.ahead(1).text().isEmpty();
        boolean isName = states.variable().indexOf(tokens.peek()) >= 0;
        if (isList) {
            return uniformOverList(tokens, states, excludes);
        }
        if (isOneWord && isName && tokens.peek().equals("uniform")) {
            throw tokens.error("'start: uniform' is ambiguous, because a state is named uniform;"
                    + " write 'start include: uniform' for that state, or 'start include: *' for all states");
        }
        if (isOneWord && !isName && tokens.skip("uniform")) {
            return Distribution.uniform(states.size());
        }
        // One whole number cannot be a vector over several states, so it refers to a state.
        boolean isOneState = isOneWord
                && (isName
                        || (states.size() > 1 && Variable.wholeNumber(tokens.peek()) >= 0)
                        || tokens.peek().equals("0"));
        boolean isNumber = tokens.startsValue() && (!isName || tokens.peek().matches("[-+\\d.]+"));
        return isOneState || !isNumber ? uniformOverList(tokens, states, false) : vector(tokens, states);
    }

    private static Distribution uniformOverList(Tokens tokens, Alphabet states, boolean excludes) {
        double[] row = new double[states.size()];
        Arrays.fill(row, excludes ? 1 : 0);
        do {
            states.covered(states.reference(tokens)).forEach(state -> row[state] = excludes ? 0 : 1);
        } while (!tokens.isAtEnd());
        double count = Arrays.stream(row).sum();
        if (count == 0) {
            throw tokens.error("the start excludes every state");
        }
        return Distribution.dense(
                Arrays.stream(row).map(member -> member / count).toArray());
    }

    private static Distribution vector(Tokens tokens, Alphabet states) {
        String advice = "; to list states by number, write 'start include:'";
        double[] row = new double[states.size()];
        for (int state = 0; state < row.length; state++) {
            if (!tokens.startsValue()) {
                throw tokens.unexpected("probability " + (state + 1) + " of " + row.length + " in the start");
            }
            row[state] = tokens.number("a probability");
            if (row[state] < 0 || row[state] > 1 + Distribution.TOLERANCE) {
                throw tokens.error("a probability must be from 0 to 1, but is " + row[state] + advice);
            }
        }
        if (!tokens.isAtEnd()) {
            throw tokens.unexpected("a new statement, because the start has all its " + row.length + " probabilities");
        }
        Distribution vector = Distribution.dense(row);
        if (!vector.sumsToOne()) {
            throw tokens.error("the start sums to " + (float) vector.writtenSum() + ", not to 1");
        }
        return vector;
    }
}
