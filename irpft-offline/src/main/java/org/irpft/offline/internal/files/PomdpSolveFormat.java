package org.irpft.offline.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.irpft.offline.internal.bounds.AlphaVector;
import org.irpft.offline.internal.bounds.Plans;
import org.irpft.offline.internal.model.Dynamics;
import org.irpft.offline.internal.model.SparseModel;
import org.irpft.offline.internal.model.SparseRows;
import org.jspecify.annotations.Nullable;

/** The files of pomdp-solve: vectors over all states ({@code .alpha}), and a policy graph with a node for each vector ({@code .pg}). */
public final class PomdpSolveFormat {
    /** About two gigabytes of text. */
    private static final long MOST_NUMBERS = 100_000_000;

    /** No number with its spaces is longer, so a line that exceeds this for each state is not read to its end. */
    private static final int LONGEST_NUMBER = 400;

    private PomdpSolveFormat() {}

    /** A vector of one visible value is given the lowest possible value in the states of all others. */
    public static void writeVectors(List<AlphaVector> vectors, SparseModel model, OutputStream out) throws IOException {
        if ((long) vectors.size() * model.stateCount() > MOST_NUMBERS) {
            throw new IllegalArgumentException("an .alpha file of " + vectors.size() + " vectors over "
                    + model.stateCount() + " states would have more than " + MOST_NUMBERS
                    + " numbers; export SARSOP's .policy instead");
        }
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        String elsewhere = (model.lowestValue + " ").repeat(model.hiddenCount);
        for (AlphaVector vector : vectors) {
            text.write(vector.action + "\n" + elsewhere.repeat(vector.visible));
            for (double value : vector.values) {
                text.write(Double.toString(value));
                text.write(' ');
            }
            text.write(elsewhere.repeat(model.visibleCount - vector.visible - 1) + "\n\n");
        }
        text.flush();
    }

    /** Takes a set that holds the successors of all its members. */
    public static void writeGraph(List<AlphaVector> closed, SparseModel model, OutputStream out) throws IOException {
        IdentityHashMap<AlphaVector, Integer> places = Plans.places(closed);
        int[][] branches = new int[model.visibleCount * model.actionCount][];
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        for (AlphaVector vector : closed) {
            int pair = vector.visible * model.actionCount + vector.action;
            if (branches[pair] == null) {
                branches[pair] = branchOfEachObservation(model, vector.visible, vector.action);
            }
            text.write(places.get(vector) + " " + vector.action + " ");
            for (int branch : branches[pair]) {
                text.write(" " + (branch < 0 ? "X" : requireNonNull(places.get(vector.successors[branch]))));
            }
            text.write('\n');
        }
        text.flush();
    }

    private static int[] branchOfEachObservation(SparseModel model, int visible, int action) {
        int[] branches = new int[model.observationCount];
        Arrays.fill(branches, -1);
        Dynamics dynamics = model.dynamics(visible, action);
        for (int column : Arrays.stream(dynamics.transitions.columns).distinct().toArray()) {
            int target = column / model.hiddenCount;
            int hidden = column % model.hiddenCount;
            SparseRows sensor = model.sensor(dynamics.targets[target], action);
            for (int entry = sensor.starts[hidden]; entry < sensor.starts[hidden + 1]; entry++) {
                int observation = sensor.columns[entry];
                int branch = target * model.observationCount + observation;
                if (branches[observation] >= 0 && branches[observation] != branch) {
                    throw new IllegalArgumentException(
                            "a .pg file has one successor for each observation, but here the"
                                    + " successor also depends on the visible part of the state; export SARSOP's .policy instead");
                }
                branches[observation] = branch;
            }
        }
        return branches;
    }

    static List<AlphaVector> read(InputStream in, SparseModel model) throws IOException {
        LineNumberReader lines = new LineNumberReader(new InputStreamReader(in, UTF_8));
        long longest = (long) LONGEST_NUMBER * model.stateCount();
        List<AlphaVector> vectors = new ArrayList<>();
        int line = 1;
        try {
            for (String first = next(lines, longest); first != null; first = next(lines, longest)) {
                line = Math.max(1, lines.getLineNumber());
                int action = Words.index(first, model.actionCount, "action");
                String second = next(lines, longest);
                line = Math.max(line, lines.getLineNumber());
                double[] values = Words.reals(second == null ? "" : second, model.stateCount());
                for (int visible = 0; visible < model.visibleCount; visible++) {
                    double[] part =
                            Arrays.copyOfRange(values, visible * model.hiddenCount, (visible + 1) * model.hiddenCount);
                    if (model.visibleCount == 1 || Arrays.stream(part).anyMatch(value -> value != model.lowestValue)) {
                        vectors.add(new AlphaVector(visible, action, part));
                    }
                }
            }
        } catch (IllegalArgumentException mistake) {
            throw new IllegalArgumentException(
                    "line " + line + ", read as pomdp-solve's .alpha format: " + mistake.getMessage(), mistake);
        }
        return vectors;
    }

    /** Returns the next line that is not blank, or null at the end. */
    private static @Nullable String next(LineNumberReader lines, long longest) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = lines.read(); next >= 0 && (next != '\n' || line.isEmpty()); next = lines.read()) {
            if (line.length() > longest) {
                throw new IllegalArgumentException("the line is too long for this model");
            }
            if (!line.isEmpty() || !(Character.isWhitespace(next) || next == '\uFEFF')) {
                line.append((char) next);
            }
        }
        return line.isEmpty() ? null : line.toString();
    }
}
