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
 * Estimates the expectation E[f(x)] under a target density p by multiple importance sampling (MIS)
 * with the balance heuristic, while batches of samples arrive. This is Theorem 1 of the IR-PFT
 * paper (Novitsky, Barenboim and Indelman). The class does not depend on POMDPs, so it serves for
 * any sample space.
 *
 * <p>If nⱼ samples were drawn from each proposal density qⱼ, a sample x has the weight w(x) = p(x)
 * / Σⱼ nⱼ qⱼ(x), and the estimate is Σₓ w(x) f(x).
 *
 * <p>With N samples from M proposals, a new batch of L samples costs at most N + M·L evaluations of
 * proposal densities and L evaluations of the target density. Memory is O(N). All densities are
 * passed as natural logarithms, so the densities themselves may lie far outside the range of a
 * double. Instances are not thread-safe.
 *
 * @param <X> the type of a sample
 */
public final class IncrementalMis<X> {
    /**
     * Several equal samples from one proposal, which share one weight, as in equation (25) of the
     * IR-PFT paper. Samples can be added to a group later.
     */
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
         * Sets the group's total number of samples, and the sum of f over all those samples.
         *
         * @throws IllegalArgumentException if the number is not larger than before, or the sum is
         *     not finite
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

    /**
     * Creates an estimator that has no samples.
     *
     * @param logTarget returns ln p(x)
     */
    public IncrementalMis(ToDoubleFunction<X> logTarget) {
        this.logTarget = requireNonNull(logTarget, "logTarget");
    }

    /**
     * Adds independent samples from one proposal. For further batches from the same proposal, pass
     * an equal function object, so that the number of proposals M does not grow.
     *
     * @param logProposal returns ln q(x) for the proposal that the samples were drawn from
     * @param f the function whose expectation is estimated
     * @throws IllegalArgumentException if a value of f is not finite, or a sample has zero density
     *     under its own proposal; the whole batch is then left out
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
     * Adds several equal samples from one proposal, and returns their group. The densities are
     * evaluated once for the whole group.
     *
     * @param logProposal returns ln q(x) for the proposal that the samples were drawn from
     * @param draw the sample
     * @param draws the number of equal samples, at least 1
     * @param sumOfValues the sum of f over the samples
     * @throws IllegalArgumentException if {@code draws} is below 1, the sum is not finite, or the
     *     sample has zero density under its own proposal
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
                    + " and log target density " + target
                    + "; both must be finite, except that the log target density may be negative "
                    + "infinity");
        }
        return new Group(logProposal, draw, own, target);
    }

    /**
     * Returns the normalised weight of each sample or group, in the order in which they were added.
     * The weights sum to 1, or are all 0 if no sample has a positive target density.
     */
    public double[] shares() {
        double logTotal = weigh().logTotal();
        return groups.stream()
                .mapToDouble(group -> logTotal == Double.NEGATIVE_INFINITY ? 0 : Math.exp(group.logWeight() - logTotal))
                .toArray();
    }

    /** Returns the number of samples, counting every member of each group. */
    public int size() {
        return Math.toIntExact(size);
    }

    /**
     * Returns the MIS estimate Σₓ w(x) f(x), or 0 if there are no samples. The estimate is unbiased
     * if the proposals together cover the support of the target.
     */
    public double estimate() {
        return weigh().unnormalised();
    }

    /**
     * Returns the self-normalised estimate Σₓ w(x) f(x) / Σₓ w(x), or an empty optional if no
     * sample has a positive weight. This estimate needs the target density only up to a constant
     * factor.
     */
    public OptionalDouble selfNormalised() {
        return weigh().mean();
    }

    /**
     * Returns the effective sample size (Σw)² / Σw², in which a group counts as one sample with the
     * group's total weight. The result is 0 if no sample has a positive weight.
     */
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
