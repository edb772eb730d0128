package org.irpft.problems.pomdpfile;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.SparseDistribution;
import org.jspecify.annotations.Nullable;

/** The outcomes of a row that have a chance, in order, scaled to sum to 1. Immutable. */
final class Distribution {
    final int[] outcomes;
    final double[] chances;
    /** The sum as it was written. */
    final double total;

    private final double[] sums;
    private volatile @Nullable SparseDistribution sparse;

    Distribution(int[] outcomes, double[] written) {
        this.outcomes = outcomes;
        total = Arrays.stream(written).sum();
        chances = Arrays.stream(written).map(chance -> chance / total).toArray();
        sums = chances.clone();
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
    }

    static Distribution of(double[] row) {
        int[] outcomes = IntStream.range(0, row.length).filter(i -> row[i] > 0).toArray();
        return new Distribution(
                outcomes, Arrays.stream(outcomes).mapToDouble(i -> row[i]).toArray());
    }

    static Distribution certain(int outcome) {
        return new Distribution(new int[] {outcome}, new double[] {1});
    }

    static Distribution constant(int size, double chance) {
        return of(DoubleStream.generate(() -> chance)
                .limit(chance == 0 ? 0 : size)
                .toArray());
    }

    /** The outcome's place among those with a chance; negative if it has none. */
    int placeOf(int outcome) {
        return Arrays.binarySearch(outcomes, outcome);
    }

    double chanceOf(int outcome) {
        int place = placeOf(outcome);
        return place < 0 ? 0 : chances[place];
    }

    SparseDistribution sparse() {
        SparseDistribution known = sparse;
        if (known == null) {
            known = SparseDistribution.of(outcomes, chances);
            sparse = known;
        }
        return known;
    }

    int draw(UniformRandomProvider random) {
        int found = outcomes.length == 1 ? 0 : Arrays.binarySearch(sums, random.nextDouble());
        return outcomes[Math.min(outcomes.length - 1, found >= 0 ? found : -found - 1)];
    }
}
