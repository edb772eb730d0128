package org.irpft.problems.internal.cassandra;

import java.util.List;
import java.util.stream.IntStream;
import org.irpft.api.spi.InputFile;
import org.irpft.problems.internal.modelfile.Distribution;
import org.irpft.problems.internal.modelfile.FileModel;
import org.irpft.problems.internal.modelfile.FileText;
import org.irpft.problems.internal.modelfile.Space;

/** Reads Cassandra's format in two passes: first the {@link Preamble}, and then the statements for T, O and R. */
public final class CassandraReader {
    private final Tokens tokens;
    private final double discount;
    private final double rewardSign;
    private final Alphabet states;
    private final Alphabet actions;
    private final boolean isMdp;
    private final Distribution start;
    private final ProbabilityTable transitions;
    private final ProbabilityTable sensors;
    private final RewardTable rewards = new RewardTable();

    private CassandraReader(Preamble preamble, Tokens tokens) {
        this.tokens = tokens;
        discount = preamble.discount();
        rewardSign = preamble.sign();
        states = preamble.states();
        actions = preamble.actions();
        if ((long) actions.size() * states.size() > ProbabilityTable.MAX_ROWS) {
            throw tokens.errorAt(
                    preamble.sizeLine(), "actions times states are over the limit of " + ProbabilityTable.MAX_ROWS);
        }
        isMdp = preamble.observations().isEmpty();
        start = preamble.readStart();
        transitions = new ProbabilityTable("T", tokens, actions, states, states);
        sensors = new ProbabilityTable(
                "O", tokens, actions, states, preamble.observations().orElse(states));
    }

    /** Reads a file, or throws an {@link IllegalArgumentException} that names the file, the line and the cause. */
    public static FileModel read(InputFile file) {
        Preamble preamble = FileText.read(file, text -> new Preamble(file.name(), Tokens.of(file.name(), text)));
        return FileText.read(file, text -> new CassandraReader(preamble, Tokens.of(file.name(), text)).statements());
    }

    private FileModel statements() {
        while (!tokens.isAtEnd()) {
            if (Preamble.isAtDeclaration(tokens)) {
                Preamble.skipDeclaration(tokens);
            } else if (tokens.skip("T")) {
                probabilities(transitions, true);
            } else if (!isMdp && tokens.skip("O")) {
                probabilities(sensors, false);
            } else if (tokens.skip("R")) {
                rewards();
            } else if (tokens.startsValue()) {
                throw tokens.unexpected("a new statement, because the previous statement has all its values");
            } else if (tokens.peek().equalsIgnoreCase("O")) {
                throw tokens.unexpected("T or R, because the file has no line 'observations:'");
            } else {
                throw tokens.unexpected(
                        "one of 'T:', 'O:', 'R:', 'discount:', 'values:', 'states:', 'actions:', 'observations:' and 'start:'");
            }
        }
        if (isMdp) {
            identity(sensors, Alphabet.ALL);
        }
        Distribution[] transitionRows = transitions.finish();
        Distribution[] observationRows = sensors.finish();
        return new FlatModel(
                discount,
                spaceOf(states),
                spaceOf(actions),
                spaceOf(sensors.outcomes),
                start,
                transitionRows,
                observationRows,
                rewards.finish(transitionRows, observationRows, states.size(), tokens));
    }

    private static Space spaceOf(Alphabet alphabet) {
        return new Space(List.of(alphabet.variable()));
    }

    private void probabilities(ProbabilityTable table, boolean mayReset) {
        tokens.expect(":");
        int action = actions.reference(tokens);
        boolean isMatrix = !tokens.skip(":");
        int state = isMatrix ? Alphabet.ALL : states.reference(tokens);
        int size = table.outcomes.size();
        if (!isMatrix && tokens.skip(":")) {
            table.setEntry(action, state, table.outcomes.reference(tokens), probability(0, 1));
        } else if (tokens.skip("uniform")) {
            table.setRow(action, state, Distribution.uniform(size));
        } else if (mayReset && tokens.skip("reset")) {
            table.setRow(action, state, start);
        } else if (isMatrix && size == states.size() && tokens.skip("identity")) {
            identity(table, action);
        } else {
            int rows = isMatrix ? states.size() : 1;
            for (int row = 0; row < rows; row++) {
                long before = (long) row * size;
                table.setRow(
                        action,
                        isMatrix ? row : state,
                        Distribution.dense(IntStream.range(0, size)
                                .mapToDouble(i -> probability(before + i, (long) rows * size))
                                .toArray()));
            }
        }
    }

    private void identity(ProbabilityTable table, int action) {
        states.covered(Alphabet.ALL).forEach(state -> table.setRow(action, state, Distribution.certain(state)));
    }

    private double probability(long index, long count) {
        return requireProbability(value("probability", index, count));
    }

    private double requireProbability(double value) {
        if (value < 0 || value > 1 + Distribution.TOLERANCE) {
            throw tokens.error("a probability must be from 0 to 1, but is " + value);
        }
        return value;
    }

    private double value(String kind, long index, long count) {
        if (!tokens.startsValue()) {
            throw tokens.unexpected(count == 1 ? "a " + kind : kind + " " + (index + 1) + " of " + count);
        }
        return tokens.number("a number");
    }

    /** Reads a statement for R. It may omit its last one or two references, and then has a value for each of their members. */
    private void rewards() {
        List<Alphabet> axes =
                isMdp ? List.of(actions, states, states) : List.of(actions, states, states, sensors.outcomes);
        int[] place = {0, 0, 0, Alphabet.ALL};
        int given = 0;
        do {
            tokens.expect(":");
            place[given] = axes.get(given).reference(tokens);
            given++;
        } while (given < axes.size() - 2
                || (given < axes.size() && tokens.peek().equals(":")));
        long count = axes.stream().skip(given).mapToLong(Alphabet::size).reduce(1, Math::multiplyExact);
        for (long index = 0; index < count; index++) {
            long rest = index;
            for (int axis = axes.size() - 1; axis >= given; axis--) {
                place[axis] = (int) (rest % axes.get(axis).size());
                rest /= axes.get(axis).size();
            }
            rewards.set(
                    place[0], place[1], place[2], place[3], rewardSign * value("reward", index, count) + 0.0, tokens);
        }
    }
}
