package org.irpft.problems.pomdpfile;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.irpft.api.spi.InputFile;

/** The grammar of the start, and of the statements for T, O and R. */
final class Parser {
    private final Tokens tokens;
    private final Preamble preamble;
    private final Alphabet states;
    private final Alphabet actions;
    private final boolean isMdp;
    private final Distribution start;
    private final ChanceTable transitions;
    private final ChanceTable sensors;
    private final RewardTable rewards = new RewardTable();

    private Parser(Tokens tokens) {
        this.tokens = tokens;
        preamble = Preamble.read(tokens);
        states = preamble.states();
        actions = preamble.actions();
        isMdp = preamble.observations() == null;
        transitions = new ChanceTable("T", tokens, actions, states, states);
        sensors = new ChanceTable(
                "O", tokens, actions, states, Objects.requireNonNullElse(preamble.observations(), states));
        start = tokens.skip("start") ? start() : uniform(states);
    }

    /** Throws an {@link IllegalArgumentException} that names the file, the line and the cause. */
    static Tables parse(InputFile file) {
        return new Parser(new Tokens(file.name(), file.bytes())).statements();
    }

    private static Distribution uniform(Alphabet over) {
        return Distribution.constant(over.size(), 1.0 / over.size());
    }

    private Distribution start() {
        boolean excludes = tokens.skip("exclude");
        boolean lists = excludes || tokens.skip("include");
        tokens.expect(":");
        if (!lists && tokens.skip("uniform")) {
            return uniform(states);
        }
        if (!lists && tokens.startsValue()) {
            return startVector();
        }
        double[] row = new double[states.size()];
        Arrays.fill(row, excludes ? 1 : 0);
        do {
            states.covered(states.reference(tokens)).forEach(state -> row[state] = excludes ? 0 : 1);
        } while (Alphabet.isAtName(tokens) || tokens.isWhole() || tokens.peek().equals("*"));
        double count = Arrays.stream(row).sum();
        if (count == 0) {
            throw tokens.error("the start excludes every state");
        }
        return Distribution.of(Arrays.stream(row).map(member -> member / count).toArray());
    }

    /** One whole number cannot be a vector over several states, so it is a state's index. */
    private Distribution startVector() {
        boolean whole = tokens.isWhole();
        double[] row = new double[states.size()];
        row[0] = tokens.number("a probability");
        if (whole && !tokens.startsValue() && row[0] < states.size()) {
            return Distribution.certain((int) row[0]);
        }
        requireChance(row[0]);
        IntStream.range(1, row.length).forEach(i -> row[i] = chance(i, row.length));
        Distribution vector = Distribution.of(row);
        if (Math.abs(vector.total - 1) > ChanceTable.TOLERANCE && !tokens.startsValue()) {
            throw tokens.error("the start sums to " + (float) vector.total + ", not to 1");
        }
        return vector;
    }

    private Tables statements() {
        while (!tokens.peek().isEmpty()) {
            if (tokens.skip("T")) {
                chances(transitions, true);
            } else if (!isMdp && tokens.skip("O")) {
                chances(sensors, false);
            } else if (tokens.skip("R")) {
                rewards();
            } else {
                throw tokens.unexpected(
                        tokens.startsValue()
                                ? "a new statement, for the last has all its values"
                                : tokens.peek().equals("O")
                                        ? "T or R, for the preamble gives no observations"
                                        : Preamble.KEYS.contains(tokens.peek())
                                                        || tokens.peek().equals("start")
                                                ? "T, O or R, for the preamble and then one start come first"
                                                : "T, O or R");
            }
        }
        if (isMdp) {
            identity(sensors, Alphabet.ALL);
        }
        Distribution[] moves = transitions.finish();
        Distribution[] readings = sensors.finish();
        return new Tables(
                preamble.discount(),
                states,
                actions,
                sensors.outcomes,
                start,
                moves,
                readings,
                rewards.finish(moves, readings, states.size(), tokens));
    }

    private void chances(ChanceTable table, boolean mayReset) {
        tokens.expect(":");
        int action = actions.reference(tokens);
        boolean isMatrix = !tokens.skip(":");
        int state = isMatrix ? Alphabet.ALL : states.reference(tokens);
        int size = table.outcomes.size();
        if (!isMatrix && tokens.skip(":")) {
            table.setEntry(action, state, table.outcomes.reference(tokens), chance(0, 1));
        } else if (tokens.skip("uniform")) {
            table.setRow(action, state, uniform(table.outcomes));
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
                        Distribution.of(IntStream.range(0, size)
                                .mapToDouble(i -> chance(before + i, (long) rows * size))
                                .toArray()));
            }
        }
    }

    private void identity(ChanceTable table, int action) {
        states.covered(Alphabet.ALL).forEach(state -> table.setRow(action, state, Distribution.certain(state)));
    }

    private double chance(long index, long count) {
        return requireChance(value("probability", index, count));
    }

    private double requireChance(double value) {
        if (value < 0 || value > 1 + ChanceTable.TOLERANCE) {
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

    /** The references that are left out, at most two, are those over which the values run. */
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
                    place[0],
                    place[1],
                    place[2],
                    place[3],
                    preamble.sign() * value("reward", index, count) + 0.0,
                    tokens);
        }
    }
}
