package org.irpft.problems.internal.pomdpx;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.SparseDistribution;
import org.irpft.problems.internal.modelfile.Distribution;
import org.irpft.problems.internal.modelfile.FileModel;
import org.irpft.problems.internal.modelfile.Space;

/** The model of a POMDPX file. Every row is computed from the factors when it is needed. */
record FactoredModel(
        double discount, Declarations variables, InitialBelief start, Network dynamics, Network sensor, Rewards rewards)
        implements FileModel {
    /** Value iteration needs about 40 bytes for each pair of a state and an action, and 12 for each transition. */
    private static final long MAX_PAIRS = 20_000_000;

    private static final double MAX_TRANSITIONS = 50_000_000;
    private static final int SAMPLED_ROWS = 1000;

    /** A prime above MAX_PAIRS. Its multiples spread over the pairs without following any variable. */
    private static final long SAMPLING_STEP = 1_000_000_007;

    /** The terms of the reward, which are added. Those that depend on the observation are kept apart, because they need a sum. */
    @SuppressWarnings("ArrayRecordComponent") // Models are never compared.
    record Rewards(Diagram[] direct, Diagram[] observed, boolean dependOnOutcome) {
        static Rewards of(List<Factor> terms) {
            return new Rewards(
                    diagrams(terms, false),
                    diagrams(terms, true),
                    terms.stream()
                            .anyMatch(term ->
                                    term.dependsOn(Slot.Role.CURRENT) || term.dependsOn(Slot.Role.OBSERVATION)));
        }

        private static Diagram[] diagrams(List<Factor> terms, boolean observed) {
            return terms.stream()
                    .filter(term -> term.dependsOn(Slot.Role.OBSERVATION) == observed)
                    .map(Factor::diagram)
                    .toArray(Diagram[]::new);
        }
    }

    @Override
    public Space states() {
        return variables.states;
    }

    @Override
    public Space actions() {
        return variables.actions;
    }

    @Override
    public Space observations() {
        return variables.observations;
    }

    @Override
    public Space visible() {
        return variables.visible;
    }

    @Override
    public Distribution visibleStart() {
        return start.visible;
    }

    @Override
    public FileModel startingAt(int visibleValue) {
        return new FactoredModel(discount, variables, start.given(visibleValue), dynamics, sensor, rewards);
    }

    @Override
    public boolean fitsValueIteration() {
        int actions = actions().size();
        long pairs = (long) states().size() * actions;
        if (pairs > MAX_PAIRS) {
            return false;
        }
        double meanRow = LongStream.range(0, SAMPLED_ROWS)
                .map(sample -> sample * SAMPLING_STEP % pairs)
                .mapToDouble(pair -> dynamics.estimateOutcomes((int) (pair % actions), (int) (pair / actions)))
                .average()
                .orElseThrow();
        return pairs * meanRow <= MAX_TRANSITIONS;
    }

    @Override
    public int drawInitialState(UniformRandomProvider random) {
        return start.network.draw(0, 0, random);
    }

    @Override
    public int drawNextState(int state, int action, UniformRandomProvider random) {
        return dynamics.draw(action, state, random);
    }

    @Override
    public int drawObservation(int action, int next, UniformRandomProvider random) {
        return sensor.draw(action, next, random);
    }

    @Override
    public double transitionProbability(int state, int action, int next) {
        return dynamics.probability(action, state, next);
    }

    @Override
    public double observationProbability(int action, int next, int observation) {
        return sensor.probability(action, next, observation);
    }

    @Override
    public SparseDistribution initialBelief() {
        return start.network.distribution(0, 0);
    }

    @Override
    public SparseDistribution transitions(int state, int action) {
        return dynamics.distribution(action, state);
    }

    @Override
    public SparseDistribution observationProbabilities(int action, int next) {
        return sensor.distribution(action, next);
    }

    @Override
    public double reward(int state, int action, int next) {
        double total = sum(rewards.direct(), action, state, next, 0);
        if (rewards.observed().length > 0) {
            SparseDistribution seen = sensor.distribution(action, next);
            for (int entry = 0; entry < seen.size(); entry++) {
                total += seen.probability(entry) * sum(rewards.observed(), action, state, next, seen.index(entry));
            }
        }
        return total;
    }

    private static double sum(Diagram[] terms, int action, int state, int next, int observation) {
        double sum = 0;
        for (Diagram term : terms) {
            sum += term.leaf(action, state, next, observation).reward;
        }
        return sum;
    }

    @Override
    public OptionalDouble expectedReward(int state, int action) {
        return rewards.dependOnOutcome() ? OptionalDouble.empty() : OptionalDouble.of(reward(state, action, 0));
    }
}
