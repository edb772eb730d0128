package org.irpft.experiments.internal.study;

import java.util.Map;
import org.irpft.api.spi.InputFile;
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

    /** The files that it reads, under their keys in {@link #settings}. */
    public Map<String, InputFile> files() {
        Map<String, InputFile> files = Records.files(problem.parameters(), "problem");
        reward.estimator().ifPresent(chosen -> files.putAll(Records.files(chosen.parameters(), "reward.estimator")));
        files.putAll(Records.files(planner.parameters(), "planner"));
        if (!planningReward.equals(reward)) {
            planningReward
                    .estimator()
                    .ifPresent(chosen -> files.putAll(Records.files(chosen.parameters(), "planner.reward.estimator")));
        }
        return files;
    }

    /** All that its rows depend on. A file stands in it by its contents. */
    public Map<String, String> settings() {
        Map<String, String> settings = Keys.flatten(world(true).with("planner", plannerEntry()));
        files().forEach((key, file) -> settings.put(key, "sha256:" + file.digest()));
        return settings;
    }
}
