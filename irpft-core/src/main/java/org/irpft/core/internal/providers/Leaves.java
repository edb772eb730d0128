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
    /** How long rollout memory lasts. */
    public enum Keep {
        EPISODE,
        STEP
    }

    /** Only memory reads these. Every built-in leaf takes them, so that they can stand under {@code search} whatever its leaf. */
    public record Keys(
            @Parameter(doc = "memory: a cell's width, as a share of a typical step's length", above = 0)
            double resolution,

            @Parameter(doc = "memory: the most cells kept", min = 1, max = 10_000_000)
            int cells,

            @Parameter(doc = "memory: how long it lasts") Keep keep,

            @Parameter(doc = "memory: which beliefs share a cell; with none, a grid of its resolution")
            Optional<Part<KeyProvider<?>>> key) {
        public static final Keys DEFAULT = new Keys(0.5, 20_000, Keep.EPISODE, Optional.empty());
    }

    /** The provider that a preset stands for. */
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
            super("rollout", "follows the problem's rollout policy", Keys.DEFAULT);
        }

        @Override
        public <S, A, O> Leaf<S, A> create(Keys parameters, Objective<S, A, O> objective) {
            return Leaf.rollout(Policies.rollout(objective.problem()));
        }
    }

    public static final class StateRollout extends LeafProvider<Keys> {
        public StateRollout() {
            super("state-rollout", "a rollout of one drawn state, which pays the state reward", Keys.DEFAULT);
        }

        @Override
        public <S, A, O> Leaf<S, A> create(Keys parameters, Objective<S, A, O> objective) {
            return Leaf.stateRollout(objective.problem(), Policies.rollout(objective.problem()));
        }
    }

    public static final class Value extends LeafProvider<Keys> {
        public Value() {
            super("value", "the mean value of the fully observed problem", Keys.DEFAULT);
        }

        @Override
        public <S, A, O> Leaf<S, A> create(Keys parameters, Objective<S, A, O> objective) {
            return Leaf.ofValues(Capabilities.stateValues(objective.problem(), "the leaf value"));
        }
    }

    public static final class QmdpRollout extends LeafProvider<Keys> {
        public QmdpRollout() {
            super("qmdp-rollout", "follows the QMDP policy", Keys.DEFAULT);
        }

        @Override
        public <S, A, O> Leaf<S, A> create(Keys parameters, Objective<S, A, O> objective) {
            return Leaf.rollout(Policies.qmdp(objective.problem(), "the leaf qmdp-rollout"));
        }
    }

    public static final class Memory extends LeafProvider<Keys> {
        public Memory() {
            super("memory", "the returns of earlier rollouts from nearby beliefs", Keys.DEFAULT);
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
            super("zero", "nothing", Keys.DEFAULT);
        }

        @Override
        public <S, A, O> Leaf<S, A> create(Keys parameters, Objective<S, A, O> objective) {
            return Leaf.zero();
        }
    }
}
