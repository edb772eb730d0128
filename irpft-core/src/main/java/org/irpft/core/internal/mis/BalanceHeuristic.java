package org.irpft.core.internal.mis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.irpft.api.internal.LogSum;
import org.irpft.api.internal.Text;

/**
 * Maintains the denominator of the balance heuristic, Σⱼ nⱼ qⱼ(x), for each sample x while the
 * counts nⱼ grow. A denominator is updated lazily, when it is read.
 */
public final class BalanceHeuristic<X> {
    private record Batch<X>(ToDoubleFunction<X> logProposal, long size) {}

    private final Map<ToDoubleFunction<X>, Long> counts = new LinkedHashMap<>();
    private final List<Batch<X>> batches = new ArrayList<>();

    /**
     * Records that more samples were drawn from a proposal. Equal function objects count as the
     * same proposal.
     */
    public void count(ToDoubleFunction<X> logProposal, long samples) {
        counts.merge(logProposal, samples, Long::sum);
        batches.add(new Batch<>(logProposal, samples));
    }

    /**
     * Returns the denominator for a sample whose log density under its own proposal is already
     * known.
     */
    public Denominator track(X sample, ToDoubleFunction<X> own, double logOwnDensity) {
        return new Denominator(sample, own, logOwnDensity);
    }

    /** The sum Σⱼ nⱼ qⱼ(x) over all proposals, for one sample x. */
    public final class Denominator {
        private final X sample;
        private final ToDoubleFunction<X> own;
        private final double logOwnDensity;
        private double logValue = Double.NEGATIVE_INFINITY;
        private int batchesSeen;

        private Denominator(X sample, ToDoubleFunction<X> own, double logOwnDensity) {
            this.sample = sample;
            this.own = own;
            this.logOwnDensity = logOwnDensity;
        }

        /**
         * Returns the logarithm of the sum. A call evaluates one density for each batch since the
         * previous call, or one for each proposal if that is fewer.
         */
        public double logValue() {
            if (batchesSeen < batches.size()) {
                LogSum sum = new LogSum();
                if (batches.size() - batchesSeen > counts.size()) {
                    counts.forEach((proposal, count) -> sum.add(logTerm(proposal, count)));
                } else {
                    sum.add(logValue);
                    for (int i = batchesSeen; i < batches.size(); i++) {
                        sum.add(logTerm(
                                batches.get(i).logProposal(), batches.get(i).size()));
                    }
                }
                logValue = sum.value();
                batchesSeen = batches.size();
            }
            return logValue;
        }

        private double logTerm(ToDoubleFunction<X> proposal, long count) {
            double logDensity = proposal.equals(own) ? logOwnDensity : proposal.applyAsDouble(sample);
            if (!(logDensity < Double.POSITIVE_INFINITY)) {
                throw new IllegalArgumentException(
                        "a proposal's log density is " + logDensity + " at " + Text.show(sample));
            }
            return count == 1 ? logDensity : Math.log((double) count) + logDensity;
        }
    }
}
