package org.irpft.problems.roomba;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Normal;
import org.irpft.api.Recovery;
import org.irpft.problems.roomba.Roomba.Action;
import org.irpft.problems.roomba.Roomba.Contact;
import org.irpft.problems.roomba.Roomba.State;

/**
 * Refills a depleted filter. The motion is exact, so resampling leaves a few poses, none of which is exactly the true pose.
 * Half of the new particles are therefore perturbed copies of the old particles. The others are drawn from the whole room, in
 * case the filter has kept the wrong mode.
 */
record NearbyPoses(Roomba problem) implements Recovery<State, Action, Double> {
    private static final double WHOLE_ROOM_SHARE = 0.5;
    private static final double POSITION_DEVIATION = 1;
    private static final double HEADING_DEVIATION = 0.1;

    @Override
    public State draw(Belief<State> prior, Action action, Double observation, UniformRandomProvider random) {
        State old = prior.sample(random);
        State pose = random.nextDouble() < WHOLE_ROOM_SHARE ? problem.initialState(random) : perturbed(old, random);
        if (old.contact() == Contact.WALL) {
            pose = pushedToWall(pose);
        }
        return problem.isTerminal(pose) ? pose : problem.nextState(pose, action, random);
    }

    /** A lidar reading has this log likelihood at about four standard deviations from the range. */
    @Override
    public double leastLogLikelihood() {
        return -10;
    }

    private static State perturbed(State state, UniformRandomProvider random) {
        while (true) {
            double x = Normal.sample(state.x(), POSITION_DEVIATION, random);
            double y = Normal.sample(state.y(), POSITION_DEVIATION, random);
            if (Room.contact(x, y) == Contact.NONE) {
                return new State(x, y, Normal.sample(state.heading(), HEADING_DEVIATION, random), Contact.NONE);
            }
        }
    }

    /** Moves the robot straight ahead to the wall, because a robot that touches a wall last moved toward it. */
    private static State pushedToWall(State state) {
        double dx = Math.cos(state.heading());
        double dy = Math.sin(state.heading());
        double distance = Room.freePath(state.x(), state.y(), dx, dy);
        return State.at(state.x() + distance * dx, state.y() + distance * dy, state.heading());
    }
}
