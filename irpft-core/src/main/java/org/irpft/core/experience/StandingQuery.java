package org.irpft.core.experience;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.irpft.api.ModelException;
import org.irpft.api.internal.LogSum;
import org.irpft.api.internal.Text;
import org.irpft.core.internal.mis.WeightedSum;

/**
 * A query that caches, for each stored group, the group's density under the query and the sum of
 * the group's corrected returns.
 */
final class StandingQuery<S, A, O> implements Query {
    /**
     * A group whose log weight is at least this far below the log of the running sum cannot change
     * that sum in double precision.
     */
    private static final double NEGLIGIBLE = 45;

    private final Experience<S, A, O> experience;
    /**
     * One density for each first action. The target density of the query is their uniform mixture.
     */
    private final List<SuffixDensity<S, A, O>> targets;

    private final List<Entry> entries = new ArrayList<>();

    StandingQuery(Experience<S, A, O> experience, List<SuffixDensity<S, A, O>> targets) {
        this.experience = experience;
        this.targets = targets;
    }

    @Override
    public Estimate estimate(Weighting weighting) {
        return estimate(weighting, share -> {});
    }

    @Override
    public Estimate estimate(Weighting weighting, DoubleConsumer progress) {
        while (entries.size() < experience.stored.size()) {
            entries.add(new Entry(experience.stored.get(entries.size())));
            progress.accept(0.5 * entries.size() / experience.stored.size());
        }
        // The groups with the largest weights come first, so that the loop can stop before the
        // groups far from the query. Their denominators would each cost one density evaluation for
        // every source.
        List<Entry> ranked = entries.stream()
                .filter(entry -> entry.logTarget > Double.NEGATIVE_INFINITY)
                .sorted(Comparator.comparingDouble(entry -> -entry.logRatio()))
                .toList();
        WeightedSum sum = new WeightedSum();
        for (int rank = 0; rank < ranked.size(); rank++) {
            Entry entry = ranked.get(rank);
            progress.accept(0.5 + 0.5 * rank / ranked.size());
            if (entry.logRatio() < sum.logTotal() - NEGLIGIBLE) {
                break;
            }
            double logWeight = weighting == Weighting.IS
                    ? entry.logRatio() - Math.log(experience.size())
                    : entry.logTarget - entry.stored.denominator().logValue();
            entry.addTo(sum, logWeight);
        }
        return new Estimate(sum);
    }

    private final class Entry {
        final Experience.Stored<S, A, O> stored;
        final double logTarget;
        private final double[] logDensities;
        private int suffixesSeen;
        private double sumOfReturns;

        Entry(Experience.Stored<S, A, O> stored) {
            this.stored = stored;
            logDensities = targets.stream()
                    .mapToDouble(target -> target.applyAsDouble(stored.group()))
                    .toArray();
            LogSum sum = new LogSum();
            Arrays.stream(logDensities).forEach(sum::add);
            logTarget = sum.value() - Math.log(logDensities.length);
        }

        /**
         * Returns the log of the plain importance ratio, an upper bound on the log weight of the
         * whole group under either weighting.
         */
        double logRatio() {
            return logTarget - stored.group().logOwnDensity;
        }

        void addTo(WeightedSum sum, double logWeight) {
            List<SuffixGroup.Suffix<S, O>> suffixes = stored.group().suffixes;
            for (; suffixesSeen < suffixes.size(); suffixesSeen++) {
                sumOfReturns += firstReward(suffixes.get(suffixesSeen))
                        + suffixes.get(suffixesSeen).future();
            }
            sum.add(
                    logWeight + Math.log(suffixesSeen),
                    sumOfReturns / suffixesSeen,
                    stored.group().independentSamples ? suffixesSeen : 1);
        }

        private double firstReward(SuffixGroup.Suffix<S, O> suffix) {
            WeightedSum overActions = new WeightedSum();
            for (int i = 0; i < logDensities.length; i++) {
                if (logDensities[i] > logTarget - NEGLIGIBLE) {
                    SuffixDensity<S, A, O> target = targets.get(i);
                    double logDensity = logDensities[i];
                    experience
                            .model
                            .rescore(
                                    target.belief,
                                    target.action,
                                    experience.likelihood,
                                    suffix.arrival(),
                                    suffix.entropy())
                            .ifPresent(reward -> overActions.add(logDensity, reward));
                }
            }
            return overActions
                    .mean()
                    .orElseThrow(() ->
                            new ModelException("the observation model of the action " + Text.show(stored.group().action)
                                    + " agrees with that of the query's action for some observations only, so the "
                                    + "trajectories of that action cannot be weighted"));
        }
    }
}
