package org.irpft.problems.activeslam;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Coordinates;
import org.irpft.api.Normal;
import org.irpft.problems.activeslam.ActiveSlam.Move;
import org.irpft.problems.activeslam.ActiveSlam.State;

/** The robot turns and drives a distance of 1. Independent noise is then added to x, y and the heading. */
record Odometry(double deviation) {
    State sample(State state, Move move, UniformRandomProvider random) {
        if (move == Move.STAY) {
            return state;
        }
        double heading = state.heading + move.turn;
        return new State(
                Normal.sample(state.x + Math.cos(heading), deviation, random),
                Normal.sample(state.y + Math.sin(heading), deviation, random),
                Coordinates.Kind.ANGLE.difference(Normal.sample(heading, deviation, random), 0),
                state.map);
    }

    double[] mean(double[] x, Move move) {
        double heading = x[2] + move.turn;
        return move == Move.STAY
                ? new double[] {x[0], x[1], heading}
                : new double[] {x[0] + Math.cos(heading), x[1] + Math.sin(heading), heading};
    }

    double[][] covariance(Move move) {
        double variance = move == Move.STAY ? 0 : deviation * deviation;
        return new double[][] {{variance, 0, 0}, {0, variance, 0}, {0, 0, variance}};
    }

    double[][] jacobian(double[] x, Move move) {
        double[][] jacobian = new double[ActiveSlam.POSE_AXES][x.length];
        for (int axis = 0; axis < jacobian.length; axis++) {
            jacobian[axis][axis] = 1;
        }
        if (move != Move.STAY) {
            jacobian[0][2] = -Math.sin(x[2] + move.turn);
            jacobian[1][2] = Math.cos(x[2] + move.turn);
        }
        return jacobian;
    }
}
