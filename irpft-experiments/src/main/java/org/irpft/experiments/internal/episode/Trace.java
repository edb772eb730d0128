package org.irpft.experiments.internal.episode;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.irpft.core.toolkit.GraphView;
import org.irpft.core.toolkit.TreeView;
import org.jspecify.annotations.Nullable;

/**
 * The record of one episode, for the trajectory figure and for {@code inspect}.
 *
 * @param axes the names of the coordinates that are not categories; empty if there are none
 * @param bodies the parts of the state that are drawn on the map
 * @param landmarks the fixed features of the map
 */
public record Trace(
        int formatVersion, List<String> axes, List<Body> bodies, List<Feature> landmarks, List<Frame> frames) {
    public static final int VERSION = 3;

    public Trace {
        axes = List.copyOf(axes);
        bodies = List.copyOf(bodies);
        landmarks = List.copyOf(landmarks);
        frames = List.copyOf(frames);
    }

    /** A feature of the map, whose outline is a list of pairs of x and y. */
    public record Feature(String name, List<List<Double>> outline) {}

    /**
     * The moment before a decision, or the end of the episode. After a terminal step there is no belief, and the
     * components that describe the belief are empty.
     *
     * @param position the true state's coordinates
     * @param mean the mean of the whole belief on each axis
     * @param particles the coordinates of equally weighted draws from the belief; empty if the belief is continuous
     * @param covariances for each body, the covariance matrix of its axes; empty unless the belief is continuous, as a Gaussian is
     * @param belief the probabilities of the most probable states and of the true state; empty if there are axes
     * @param entropy the belief's entropy in nats; null before the first step, and without an estimator
     * @param move the decision that followed; null at the end
     */
    public record Frame(
            String state,
            List<Double> position,
            List<Double> mean,
            List<List<Double>> particles,
            List<List<List<Double>>> covariances,
            Map<String, Double> belief,
            @Nullable Double entropy,
            @Nullable Move move) {
        Frame followedBy(Move next) {
            return new Frame(state, position, mean, particles, covariances, belief, entropy, next);
        }
    }

    /**
     * A decision and its result.
     *
     * @param tree the root's actions
     * @param chosen the index in {@code tree} of the action taken; null if the tree does not have that action
     * @param choiceRule the planner's own account of how it chose; null if it gives none
     */
    public record Move(
            String action,
            String observation,
            double reward,
            long simulations,
            long reusedSimulations,
            long beliefUpdates,
            List<TreeView> tree,
            @Nullable Integer chosen,
            @Nullable String choiceRule,
            @Nullable GraphView graph) {}

    /** Brings a stored trace of an earlier format version up to the current version, in place. */
    public static void migrate(JsonNode trace) {
        TraceMigration.apply(trace);
    }
}
