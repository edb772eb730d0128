package org.irpft.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.irpft.api.Belief;
import org.irpft.api.GaussianModel;
import org.irpft.problems.activeslam.ActiveSlam;
import org.irpft.problems.activeslam.ActiveSlam.Move;
import org.irpft.problems.activeslam.ActiveSlam.Sighting;
import org.irpft.problems.activeslam.ActiveSlam.State;
import org.junit.jupiter.api.Test;

class ActiveSlamTest {
    private final ActiveSlam problem = new ActiveSlam();
    private final GaussianModel<State, Move, List<Sighting>> model =
            problem.gaussianModel().orElseThrow();
    private final UniformRandomProvider random = new SplitMix64(1L);

    /** Returns the robot at a pose, with every landmark at its prior mean. */
    private State at(double x, double y, double heading) {
        double[] position = model.initialMean();
        System.arraycopy(new double[] {x, y, heading}, 0, position, 0, 3);
        return model.stateAt(position);
    }

    @Test
    void theStraightWayIsBlind() {
        assertThat(model.coordinates().dimension()).isEqualTo(23);
        for (int x = 0; x <= 12; x++) {
            assertThat(problem.observe(Move.AHEAD, at(x, 0, 0), random)).isEmpty();
        }
    }

    @Test
    void aSightingHasTheDensityOfItsRangeAndBearing() {
        State facingNorth = at(2, 2, Math.PI / 2);
        assertThat(problem.observe(Move.AHEAD, facingNorth, random))
                .extracting(Sighting::landmark)
                .containsExactly(0);
        assertThat(problem.logObservationDensity(Move.AHEAD, facingNorth, List.of(new Sighting(0, 2.7, -0.1))))
                .isCloseTo(-1 - Math.log(2 * Math.PI * 0.2 * 0.1), within(1e-12));
        assertThat(problem.logObservationDensity(Move.AHEAD, facingNorth, List.of()))
                .isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void thePolicyPassesTheLandmarksAndStopsInTheGoal() {
        State state = at(0, 0, 0);
        Set<Integer> seen = new HashSet<>();
        Move move = Move.AHEAD;
        for (int step = 0; step < 20; step++) {
            move = problem.rolloutPolicy().orElseThrow().action(Belief.certain(state), random);
            double[] next = model.motionMean(model.coordinates().toArray(state), move);
            state = at(next[0], next[1], next[2]);
            problem.observe(move, state, random).forEach(sighting -> seen.add(sighting.landmark()));
        }
        assertThat(seen).contains(0, 1, 2, 3);
        assertThat(move).isEqualTo(Move.STAY);
        assertThat(problem.reward(state, move, state)).isEqualTo(10);
    }
}
