package org.irpft.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Pomdp;

/** A sample of a statistic of random episodes, for comparison with the same statistic from another implementation. */
final class RandomPlay {
    private int count;
    private double sum;
    private double sumOfSquares;

    /** Returns the discounted returns of episodes of at most 100 uniformly random actions. */
    static <S, A> RandomPlay returns(Pomdp<S, A, ?> problem, int episodes, UniformRandomProvider random) {
        RandomPlay returns = new RandomPlay();
        for (int episode = 0; episode < episodes; episode++) {
            S state = problem.initialState(random);
            double total = 0;
            double weight = 1;
            for (int step = 0; step < 100 && !problem.isTerminal(state); step++) {
                A action = problem.actions().sample(Belief.certain(state), random);
                S next = problem.nextState(state, action, random);
                total += weight * problem.reward(state, action, next);
                weight *= problem.discount();
                state = next;
            }
            returns.add(total);
        }
        return returns;
    }

    void add(double value) {
        count++;
        sum += value;
        sumOfSquares += value * value;
    }

    /** Asserts that the two means differ by at most four standard errors of their difference. */
    void assertMeanIs(double expected, double expectedStandardError) {
        double mean = sum / count;
        double standardError = Math.sqrt((sumOfSquares / count - mean * mean) / count);
        assertThat(mean).isCloseTo(expected, within(4 * Math.hypot(standardError, expectedStandardError)));
    }
}
