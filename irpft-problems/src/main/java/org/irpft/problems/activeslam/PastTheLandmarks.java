package org.irpft.problems.activeslam;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Policy;
import org.irpft.problems.Point;
import org.irpft.problems.activeslam.ActiveSlam.Move;
import org.irpft.problems.activeslam.ActiveSlam.State;

/**
 * The hand-written policy. It steers the belief's mean along a lane beside the first row of landmarks, turns to the goal at
 * the lane's end, and stays when no move would bring the mean nearer to the goal.
 */
record PastTheLandmarks(SlamAxes axes) implements Policy<State, Move> {
    private static final double LANE_Y = 3;
    private static final double LANE_END_X = 9;
    private static final double LOOK_AHEAD = 2;

    /** Further from the goal than this, the robot keeps moving even if it has to turn round first. */
    private static final double NEAR_GOAL = 0.7;

    private static final List<Move> MOVES = List.of(Move.values());

    @Override
    public Move action(Belief<State> belief, UniformRandomProvider random) {
        double[] mean = belief.mean(axes);
        Point position = new Point(mean[0], mean[1]);
        Point target = position.x() < LANE_END_X ? new Point(position.x() + LOOK_AHEAD, LANE_Y) : ActiveSlam.GOAL;
        double distance = position.distance(target);
        Move best = Move.STAY;
        double least = distance < NEAR_GOAL ? distance * distance : Double.POSITIVE_INFINITY;
        for (Move move : MOVES) {
            double heading = mean[2] + move.turn;
            double after = new Point(position.x() + Math.cos(heading), position.y() + Math.sin(heading))
                    .squaredDistance(target);
            if (move != Move.STAY && after < least) {
                best = move;
                least = after;
            }
        }
        return best;
    }
}
