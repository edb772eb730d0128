package org.irpft.core.internal.providers;

import java.util.Optional;
import org.irpft.api.Objective;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.Part;
import org.irpft.core.LeafValue;
import org.irpft.core.internal.leaf.RolloutMemory;
import org.irpft.core.parts.BeliefKey;
import org.irpft.core.parts.KeyProvider;
import org.irpft.core.parts.Leaf;
import org.irpft.core.parts.LeafProvider;
import org.irpft.core.toolkit.Capabilities;
import org.irpft.core.toolkit.Policies;

/** The built-in leaf values. */
public final class Leaves {
    /** How long the rollout memory keeps its contents. */
    public enum Keep {
        EPISODE,
        STEP
    }

    /**
     * The parameters of the leaf {@code memory}. Every built-in leaf accepts them, so that a study
     * can set them under {@code search} whichever leaf each planner uses.
     */
    public record Keys(
            @Parameter(
                    doc = "for the leaf memory: the width of a cell, as a fraction of the typical length "
                            + "of a step",
                    above = 0)
            double resolution,

            @Parameter(doc = "for the leaf memory: the maximum number of cells", min = 1, max = 10_000_000)
            int cells,

            @Parameter(
                    doc = "for the leaf memory: whether the returns are kept for the whole episode or for"
                            + " one step")
            Keep keep,

            @Parameter(
                    doc = "for the leaf memory: the rule that groups beliefs into cells; if none, a grid "
                            + "with the given resolution")
            Optional<Part<KeyProvider<?>>> key) {
        public static final Keys DEFAULT = new Keys(0.5, 20_000, Keep.EPISODE, Optional.empty());
    }

    /** Returns the provider that implements the given built-in leaf value. */
    public static LeafProvider<Keys> of(LeafValue preset) {
        return switch (preset) {
            case ROLLOUT -> new Rollout();
            case STATE_ROLLOUT -> new StateRollout();
            case VALUE -> new Value();
            case QMDP_ROLLOUT -> new QmdpRollout();
            case MEMORY -> new Memory();
            case ZERO -> new Zero();
        };
    }

    private Leaves() {}

    public static final class Rollout extends LeafProvider<Keys> {
        public Rollout() {
            super(
                    "rollout",
                    "the return of a rollout of the problem's rollout policy, or of random actions "
                            + "if there is no such policy",
                    Keys.DEFAULT);
        }

        @Override
        public <S, A, O> Leaf<S, A> create(Keys parameters, Objective<S, A, O> objective) {
            return Leaf.rollout(Policies.rollout(objective.problem()));
        }
    }

    public static final class StateRollout extends LeafProvider<Keys> {
        public StateRollout() {
            super(
                    "state-rollout",
                    "the return of a rollout from one state drawn from the belief, with state " + "rewards only",
                    Keys.DEFAULT);
        }

        @Override
        public <S, A, O> Leaf<S, A> create(Keys parameters, Objective<S, A, O> objective) {
            return Leaf.stateRollout(objective.problem(), Policies.rollout(objective.problem()));
        }
    }

    public static final class Value extends LeafProvider<Keys> {
        public Value() {
            super("value", "the expected value of the fully observed problem under the belief", Keys.DEFAULT);
        }

        @Override
        public <S, A, O> Leaf<S, A> create(Keys parameters, Objective<S, A, O> objective) {
            return Leaf.ofValues(Capabilities.stateValues(objective.problem(), "the leaf value"));
        }
    }

    public static final class QmdpRollout extends LeafProvider<Keys> {
        public QmdpRollout() {
            super("qmdp-rollout", "the return of a rollout of the QMDP policy", Keys.DEFAULT);
        }

        @Override
        public <S, A, O> Leaf<S, A> create(Keys parameters, Objective<S, A, O> objective) {
            return Leaf.rollout(Policies.qmdp(objective.problem(), "the leaf qmdp-rollout"));
        }
    }

    public static final class Memory extends LeafProvider<Keys> {
        public Memory() {
            super("memory", "the mean return of earlier rollouts from similar beliefs", Keys.DEFAULT);
        }

        @Override
        public <S, A, O> Leaf<S, A> create(Keys parameters, Objective<S, A, O> objective) {
            return new RolloutMemory<>(
                    objective.problem(),
                    Policies.rollout(objective.problem()),
                    new RolloutMemory.Settings(
                            parameters.resolution(), parameters.cells(), parameters.keep() == Keep.EPISODE),
                    parameters
                            .key()
                            .map(key -> key.<BeliefKey<S>>create(BeliefKey.class, objective))
                            .orElse(null));
        }
    }

    public static final class Zero extends LeafProvider<Keys> {
        public Zero() {
            super("zero", "the value 0 at every leaf", Keys.DEFAULT);
        }

        @Override
        public <S, A, O> Leaf<S, A> create(Keys parameters, Objective<S, A, O> objective) {
            return Leaf.zero();
        }
    }
}
