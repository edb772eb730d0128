package org.irpft.core.mis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.irpft.api.internal.Text;
import org.irpft.core.internal.mis.BalanceHeuristic;
import org.irpft.core.internal.mis.WeightedSum;

/**
 * Estimates E[f(x)] under a target by the balance heuristic, as batches of samples arrive: Theorem 1 of the paper.
 *
 * <p>With N samples from M proposals, a batch of L costs at most N + M·L evaluations of proposal densities and L of
 * the target. Memory is O(N). Densities are natural logarithms, and may lie far outside the range of a double.
 */
public final class IncrementalMis<X> {
    /** A draw that stands for several equal ones, as in the paper's equation (25). It can grow. */
    public final class Group {
        private final ToDoubleFunction<X> logProposal;
        private final double logTargetDensity;
        private final BalanceHeuristic<X>.Denominator denominator;
        private long count;
        private double logCount;
        private double mean;

        private Group(ToDoubleFunction<X> logProposal, X draw, double logOwnDensity, double logTargetDensity) {
            this.logProposal = logProposal;
            this.logTargetDensity = logTargetDensity;
            denominator = proposals.track(draw, logProposal, logOwnDensity);
        }

        /**
         * Sets how many draws it stands for in all, and the sum of their values.
         *
         * @throws IllegalArgumentException unless that is more draws than before, with a finite sum
         */
        public void growTo(long draws, double sumOfValues) {
            if (draws <= count || !Double.isFinite(sumOfValues)) {
                throw new IllegalArgumentException(
                        "a group of " + count + " draws cannot grow to " + draws + " with the sum " + sumOfValues);
            }
            proposals.count(logProposal, draws - count);
            fill(draws, sumOfValues);
        }

        private void fill(long draws, double sumOfValues) {
            size += draws - count;
            count = draws;
            logCount = Math.log((double) draws);
            mean = sumOfValues / (double) draws;
        }

        private double logWeight() {
            return logCount + logTargetDensity - denominator.logValue();
        }
    }

    private final ToDoubleFunction<X> logTarget;
    private final BalanceHeuristic<X> proposals = new BalanceHeuristic<>();
    private final List<Group> groups = new ArrayList<>();
    private long size;

    /** An estimator with no samples yet. */
    public IncrementalMis(ToDoubleFunction<X> logTarget) {
        this.logTarget = requireNonNull(logTarget, "logTarget");
    }

    /**
     * Adds independent draws from one proposal. Pass an equal function for the same proposal, so that M does not grow.
     *
     * @throws IllegalArgumentException if a value is not finite or a draw is impossible under its proposal; the batch is then left out
     */
    public void addBatch(ToDoubleFunction<X> logProposal, List<X> draws, ToDoubleFunction<X> f) {
        if (draws.isEmpty()) {
            return;
        }
        List<Group> batch = draws.stream().map(draw -> group(logProposal, draw)).toList();
        double[] values = draws.stream().mapToDouble(f).toArray();
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw new IllegalArgumentException(
                        "the draw " + Text.show(draws.get(i)) + " has the value " + values[i]);
            }
        }
        proposals.count(logProposal, draws.size());
        for (int i = 0; i < values.length; i++) {
            batch.get(i).fill(1, values[i]);
        }
        groups.addAll(batch);
    }

    /**
     * Adds equal draws from one proposal, whose densities are evaluated once for them all.
     *
     * @throws IllegalArgumentException as {@link #addBatch} does
     */
    public Group addGroup(ToDoubleFunction<X> logProposal, X draw, long draws, double sumOfValues) {
        Group group = group(logProposal, draw);
        group.growTo(draws, sumOfValues);
        groups.add(group);
        return group;
    }

    private Group group(ToDoubleFunction<X> logProposal, X draw) {
        double own = logProposal.applyAsDouble(draw);
        double target = logTarget.applyAsDouble(draw);
        if (!Double.isFinite(own) || !(target < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("the draw " + Text.show(draw) + " has log proposal density " + own
                    + " and log target density " + target + "; only the target's may be negative infinity");
        }
        return new Group(logProposal, draw, own, target);
    }

    /** Each draw's or group's share of the total weight, in the order in which they were added. */
    public double[] shares() {
        double logTotal = weigh().logTotal();
        return groups.stream()
                .mapToDouble(group -> logTotal == Double.NEGATIVE_INFINITY ? 0 : Math.exp(group.logWeight() - logTotal))
                .toArray();
    }

    /** The number of samples so far. */
    public int size() {
        return Math.toIntExact(size);
    }

    /** Σ f(x)·p(x) / Σⱼ nⱼ qⱼ(x), which is unbiased; 0 with no samples. */
    public double estimate() {
        return weigh().unnormalised();
    }

    /** The estimate over the sum of the weights; empty if no sample has any. It needs the target only up to a factor. */
    public OptionalDouble selfNormalised() {
        return weigh().mean();
    }

    /** (Σw)² / Σw², with a group counted as one sample; 0 if no sample has weight. */
    public double effectiveSampleSize() {
        return weigh().effectiveSize();
    }

    private WeightedSum weigh() {
        WeightedSum sum = new WeightedSum();
        for (Group group : groups) {
            sum.add(group.logWeight(), group.mean);
        }
        return sum;
    }
}
