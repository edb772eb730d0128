package org.irpft.problems.roomba;

import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Policy;
import org.irpft.problems.roomba.Roomba.Action;
import org.irpft.problems.roomba.Roomba.Contact;
import org.irpft.problems.roomba.Roomba.Sensor;
import org.irpft.problems.roomba.Roomba.State;

/**
 * Follows a route to the goal if the particles agree on its direction relative to the robot, and otherwise gathers information.
 * To gather information, a robot with a lidar turns on the spot. A robot with a bumper drives straight to a wall, and
 * then turns left until it is free.
 */
record SteerToGoal(Sensor sensor, double slow, double fast) implements Policy<State, Action> {
    /** The particles agree if the mean of their unit vectors along the route is at least this long. */
    private static final double AGREEMENT = 0.7;

    /** The robot drives fast if a fast step would take it less than this distance off its course. */
    private static final double MAX_DRIFT = 1;

    /** The route keeps this far from the walls and the stairs. */
    private static final double BERTH = 3;

    /** The robot aims at the point of the route that is this far ahead. */
    private static final double LOOKAHEAD = 4;

    private static final double TURN = Roomba.MAX_TURN_RATE * Roomba.STEP_SECONDS;

    @Override
    public Action action(Belief<State> belief, UniformRandomProvider random) {
        double ahead = 0;
        double left = 0;
        double touching = 0;
        for (int i = 0; i < belief.size(); i++) {
            State state = belief.state(i);
            boolean beforeCorner = state.x() < Room.CORNER_X && state.y() < Room.CORNER_Y;
            double dx = beforeCorner ? toLane(state.x(), Room.WEST, Room.CORNER_X) : LOOKAHEAD;
            double dy = beforeCorner ? LOOKAHEAD : toLane(state.y(), Room.CORNER_Y, Room.NORTH);
            double scale = belief.weight(i) / Math.sqrt(dx * dx + dy * dy);
            double cos = Math.cos(state.heading());
            double sin = Math.sin(state.heading());
            ahead += scale * (dx * cos + dy * sin);
            left += scale * (dy * cos - dx * sin);
            touching += state.contact() == Contact.NONE ? 0 : belief.weight(i);
        }
        if (ahead * ahead + left * left < AGREEMENT * AGREEMENT) {
            return sensor == Sensor.LIDAR
                    ? new Action(slow, Roomba.MAX_TURN_RATE)
                    : new Action(fast, touching > 0.5 ? Roomba.MAX_TURN_RATE : 0);
        }
        double bearing = Math.atan2(left, ahead);
        double turn = Math.abs(bearing) > TURN / 2 || touching > 0.5 ? Math.copySign(1, bearing) : 0;
        double drift = Math.abs(bearing - turn * TURN) * fast * Roomba.STEP_SECONDS;
        return new Action(drift < MAX_DRIFT ? fast : slow, turn * Roomba.MAX_TURN_RATE);
    }

    /** Returns the offset from a position to the lane between two walls, which is 0 inside the lane. */
    private static double toLane(double position, double lowWall, double highWall) {
        return Math.max(lowWall + BERTH, Math.min(highWall - BERTH, position)) - position;
    }
}
