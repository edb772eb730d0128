package org.irpft.problems.internal.modelfile;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.SparseDistribution;
import org.jspecify.annotations.Nullable;

/**
 * A row of probabilities from a file: its outcomes of positive probability in increasing order, scaled to sum to 1. Unlike a
 * {@link SparseDistribution}, it remembers the sum as written, and it draws in logarithmic time. It is immutable.
 */
public final class Distribution {
    /** How far a written row may be from summing to 1. This is the tolerance of pomdp-solve. */
    public static final double TOLERANCE = 1.0001e-5;

    private final int[] outcomes;
    private final double[] probabilities;
    private final double[] cumulative;
    private final double writtenSum;
    private volatile @Nullable SparseDistribution sparse;

    /** Takes increasing outcomes, whose array it keeps, and their positive weights. */
    public Distribution(int[] outcomes, double[] written) {
        this.outcomes = outcomes;
        writtenSum = Arrays.stream(written).sum();
        probabilities =
                Arrays.stream(written).map(weight -> weight / writtenSum).toArray();
        cumulative = probabilities.clone();
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
    }

    public static Distribution dense(double[] row) {
        int[] outcomes = IntStream.range(0, row.length).filter(i -> row[i] > 0).toArray();
        return new Distribution(
                outcomes, Arrays.stream(outcomes).mapToDouble(i -> row[i]).toArray());
    }

    public static Distribution certain(int outcome) {
        return new Distribution(new int[] {outcome}, new double[] {1});
    }

    public static Distribution constant(int size, double probability) {
        double[] row = new double[probability == 0 ? 0 : size];
        Arrays.fill(row, probability);
        return dense(row);
    }

    public static Distribution uniform(int size) {
        return constant(size, 1.0 / size);
    }

    /** Returns the number of entries, which are the outcomes of positive probability. */
    public int size() {
        return outcomes.length;
    }

    public int outcome(int entry) {
        return outcomes[entry];
    }

    public double probability(int entry) {
        return probabilities[entry];
    }

    public double writtenSum() {
        return writtenSum;
    }

    public boolean sumsToOne() {
        return Math.abs(writtenSum - 1) <= TOLERANCE;
    }

    /** Returns the entry of an outcome, or a negative number if its probability is 0. */
    public int entryOf(int outcome) {
        return Arrays.binarySearch(outcomes, outcome);
    }

    public double probabilityOf(int outcome) {
        int entry = entryOf(outcome);
        return entry < 0 ? 0 : probabilities[entry];
    }

    /** Returns the same object on every call, so that users of a tabular model can tell which rows are shared. */
    public SparseDistribution sparse() {
        SparseDistribution known = sparse;
        if (known == null) {
            known = SparseDistribution.of(outcomes, probabilities);
            sparse = known;
        }
        return known;
    }

    /** Draws an outcome. A certain outcome uses no random number. */
    public int draw(UniformRandomProvider random) {
        if (outcomes.length == 1) {
            return outcomes[0];
        }
        int found = Arrays.binarySearch(cumulative, random.nextDouble());
        return outcomes[Math.min(outcomes.length - 1, found >= 0 ? found : -found - 1)];
    }
}
