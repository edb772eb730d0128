package org.irpft.experiments.internal.study;

import java.util.Map;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.core.OnDepletion;
import org.irpft.core.internal.Limits;
import org.irpft.experiments.internal.config.Keys;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.config.Records;

/**
 * One planner at one point of the sweep, with every setting resolved.
 *
 * @param reward what the agent is scored by
 * @param planningReward what its planner maximises
 * @param inherited the planner's keys as its defaults and {@code search} leave them
 */
public record Variant(
        Cell cell,
        long seed,
        int steps,
        Component<ProblemProvider<?>> problem,
        Reward reward,
        Filter filter,
        Component<PlannerProvider<?>> planner,
        Reward planningReward,
        Node.Mapping inherited) {
    /** The agent's own filter. */
    public record Filter(
            @Parameter(doc = "its size", min = 1, max = Limits.PARTICLES)
            int particles,

            OnDepletion onDepletion,
            boolean rejuvenate) {}

    public Variant withSeed(long other) {
        return new Variant(cell, other, steps, problem, reward, filter, planner, planningReward, inherited);
    }

    /** The sections that its planner has no part in. */
    Node.Mapping world(boolean spellOutEstimator) {
        return Node.Mapping.EMPTY
                .with("seed", Node.Scalar.of(seed))
                .with("steps", Node.Scalar.of(steps))
                .with("problem", problem.toNode())
                .with("reward", reward.toNode(spellOutEstimator))
                .with("filter", Records.toNode(filter));
    }

    /** Its entry under {@code planners}, with nothing left to {@code search}. */
    public Node.Mapping plannerEntry() {
        return planningReward.equals(reward)
                ? planner.toNode()
                : planner.toNode().with("reward", planningReward.toNode(true));
    }

    /** All that its rows depend on. */
    public Map<String, String> settings() {
        return Keys.flatten(world(true).with("planner", plannerEntry()));
    }
}
