package org.irpft.problems.unicycle;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Coordinates;
import org.irpft.api.Gaussian;
import org.irpft.api.Normal;
import org.irpft.api.VaryingMotion;
import org.irpft.problems.unicycle.Unicycle.Control;
import org.irpft.problems.unicycle.Unicycle.Pose;

/** Turning and then driving, with independent noise along the new heading, across it, and on the heading itself. */
final class Drive implements VaryingMotion<Pose, Control> {
    private final double along;
    private final double across;
    private final double logPeak;
    private final Gaussian facingAlongX;

    Drive(double deviation) {
        along = deviation;
        across = deviation / 2;
        facingAlongX = Gaussian.diagonal(along * along, across * across, across * across);
        logPeak = Normal.logDensity(0, 0, along) + Normal.logDensity(0, 0, across);
    }

    /** A pose moved in its own frame. */
    static Pose shifted(double x, double y, double heading, double forward, double left, double turn) {
        double cosine = Math.cos(heading);
        double sine = Math.sin(heading);
        return new Pose(
                x + forward * cosine - left * sine,
                y + forward * sine + left * cosine,
                Coordinates.Kind.ANGLE.difference(heading + turn, 0));
    }

    @Override
    public Coordinates<Pose> coordinates() {
        return Pose.COORDINATES;
    }

    @Override
    public void mean(Pose state, Control action, double[] into) {
        Pose.COORDINATES.read(
                shifted(state.x(), state.y(), state.heading() + action.turn(), action.speed(), 0, 0), into);
    }

    @Override
    public Gaussian noise(Pose state, Control action) {
        return facingAlongX.turned(state.heading() + action.turn());
    }

    /** In the robot's own frame, so that the same draws make the same path whichever way the world faces. */
    Pose sample(Pose state, Control action, UniformRandomProvider random) {
        return shifted(
                state.x(),
                state.y(),
                state.heading() + action.turn(),
                Normal.sample(action.speed(), along, random),
                Normal.sample(0, across, random),
                Normal.sample(0, across, random));
    }

    @Override
    public double logDensity(Pose state, Control action, Pose next) {
        double heading = state.heading() + action.turn();
        double cosine = Math.cos(heading);
        double sine = Math.sin(heading);
        double dx = next.x() - state.x();
        double dy = next.y() - state.y();
        double forward = (dx * cosine + dy * sine - action.speed()) / along;
        double left = (dy * cosine - dx * sine) / across;
        return logPeak
                - 0.5 * (forward * forward + left * left)
                + Normal.logWrappedDensity(next.heading(), heading, across);
    }
}
