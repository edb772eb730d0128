package org.irpft.experiments.internal.study;

import java.util.Map;
import org.irpft.api.spi.InputFile;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.experiments.internal.config.Keys;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.config.Records;

/**
 * One planner at one point of the sweep, with every setting resolved.
 *
 * @param world the problem, with the keys that differ in the true world
 * @param reward the reward by which the agent is scored
 * @param planningReward the reward that the planner maximises
 * @param inherited the planner's keys as its defaults and the section {@code search} give them
 */
public record Variant(
        Cell cell,
        long seed,
        int steps,
        boolean recordSteps,
        Component<ProblemProvider<?>> problem,
        Component<ProblemProvider<?>> world,
        Reward reward,
        AgentFilter filter,
        Component<PlannerProvider<?>> planner,
        Reward planningReward,
        Node.Mapping inherited,
        Protocol protocol,
        Scoring scoring) {

    public Variant withSeed(long other) {
        return new Variant(
                cell,
                other,
                steps,
                recordSteps,
                problem,
                world,
                reward,
                filter,
                planner,
                planningReward,
                inherited,
                protocol,
                scoring);
    }

    Variant withScore(ScoreColumn score) {
        return new Variant(
                cell,
                seed,
                steps,
                recordSteps,
                problem,
                world,
                reward,
                filter,
                planner,
                planningReward,
                inherited,
                protocol,
                scoring.withScore(score));
    }

    /** Returns this variant with a planner at its default settings, which maximises the reward that is scored. */
    public Variant withDefaultsOf(PlannerProvider<?> provider) {
        return new Variant(
                cell,
                seed,
                steps,
                recordSteps,
                problem,
                world,
                reward,
                filter,
                new Component<>(provider, provider.defaults(), planner.origin(), planner.path()),
                reward,
                inherited,
                protocol,
                scoring);
    }

    /** Returns this variant with another value for one key of its planner. */
    public Variant withPlannerKey(String key, Object value) {
        Component<PlannerProvider<?>> changed = new Component<>(
                planner.provider(), Records.with(planner.parameters(), key, value), planner.origin(), planner.path());
        return new Variant(
                cell,
                seed,
                steps,
                recordSteps,
                problem,
                world,
                reward,
                filter,
                changed,
                planningReward,
                inherited,
                protocol,
                scoring);
    }

    /** Returns whether the true world differs from the planner's model. */
    public boolean hasOwnWorld() {
        return !world.parameters().equals(problem.parameters());
    }

    /** Returns the sections that do not depend on the planner. */
    Node.Mapping shared(boolean spellOutEstimator) {
        return Node.Mapping.EMPTY
                .with("seed", Node.Scalar.of(seed))
                .with("steps", Node.Scalar.of(steps))
                .with("record-steps", Node.Scalar.of(recordSteps))
                .with("problem", problem.toNode())
                .with("reward", reward.toNode(spellOutEstimator))
                .with("filter", filter.toNode());
    }

    /** Returns the variant's entry under {@code planners}, with every key written out. */
    public Node.Mapping plannerEntry() {
        return planningReward.equals(reward)
                ? planner.toNode()
                : planner.toNode().with("reward", planningReward.toNode(true));
    }

    /** Returns the files that the variant reads, under their keys in {@link #settings}. */
    public Map<String, InputFile> files() {
        Map<String, InputFile> files = Records.files(problem.parameters(), "problem");
        reward.estimator().ifPresent(chosen -> files.putAll(Records.files(chosen.parameters(), "reward.estimator")));
        filter.type().ifPresent(chosen -> files.putAll(Records.files(chosen.parameters(), "filter")));
        files.putAll(Records.files(planner.parameters(), "planner"));
        files.putAll(Records.files(new Protocol.MetricList(protocol.metrics()), ""));
        if (hasOwnWorld()) {
            files.putAll(Records.files(world.parameters(), "world"));
        }
        if (!planningReward.equals(reward)) {
            planningReward
                    .estimator()
                    .ifPresent(chosen -> files.putAll(Records.files(chosen.parameters(), "planner.reward.estimator")));
        }
        return files;
    }

    /**
     * Returns every setting that the variant's rows depend on. An input file is represented by the hash of its
     * contents.
     */
    public Map<String, String> settings() {
        Map<String, String> settings = Keys.flatten(shared(true).with("planner", plannerEntry()));
        Keys.flatten(world.toNode()).forEach((key, value) -> {
            if (!value.equals(settings.get("problem." + key))) {
                settings.put("world." + key, value);
            }
        });
        settings.putAll(Keys.flatten(protocol.toNode()));
        files().forEach((key, file) -> settings.put(key, "sha256:" + file.digest()));
        return settings;
    }
}
