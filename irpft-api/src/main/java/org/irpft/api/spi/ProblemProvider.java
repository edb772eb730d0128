package org.irpft.api.spi;

import java.util.List;
import org.irpft.api.Pomdp;

/**
 * Makes a problem available to study files, which name it under {@code problem}, and sets the
 * defaults of studies on the problem. Extend this class to plug in your own problem.
 *
 * @param <P> the record that holds the problem's parameters
 */
public abstract non-sealed class ProblemProvider<P extends Record> extends Provider<P> {
    /**
     * Creates a provider with its name in study files, a one-line description and the default
     * parameters.
     */
    protected ProblemProvider(String name, String description, P defaults) {
        super(name, description, defaults);
    }

    /** Creates the problem with the given parameters. */
    public abstract Pomdp<?, ?, ?> create(P parameters);

    /**
     * Creates the true world of a study whose key {@code world} differs from the agent's model. The world receives the
     * model's actions, and the model receives the world's observations. By default this is {@code create(world)}.
     * Override it if other parameters can give the same action or observation another meaning.
     *
     * @throws IllegalArgumentException naming the cause, if this world cannot be joined with this model
     * @since 0.3.0
     */
    public Pomdp<?, ?, ?> createWorld(P world, P model) {
        return create(world);
    }

    /**
     * Returns the default of the study key {@code steps}, the maximum number of steps in an
     * episode.
     */
    public int steps() {
        return 100;
    }

    /**
     * Returns the default of the study key {@code reward.estimator}, the name of the entropy
     * estimator.
     */
    public String estimator() {
        return "none";
    }

    /**
     * Returns the default of the study key {@code reward.entropy-weight}, the weight of the entropy
     * term in the reward.
     */
    public double entropyWeight() {
        return 0;
    }

    /**
     * Returns the default of the key {@code reward.information-gain}.
     *
     * @since 0.3.0
     */
    public double informationGain() {
        return 0;
    }

    /**
     * Returns the default of the key {@code reward.entropy-axes}. An empty list means the whole state.
     *
     * @since 0.3.0
     */
    public List<String> entropyAxes() {
        return List.of();
    }

    /**
     * Returns the default of the study key {@code score}: the accumulated reward if {@link
     * #entropyWeight} is not 0, and otherwise the discounted return.
     *
     * <p>Unless this method is overridden, a study also defaults to the accumulated reward if the
     * study file sets entropy terms or the problem has a belief reward.
     */
    public Score score() {
        return entropyWeight() == 0 && informationGain() == 0 ? Score.DISCOUNTED_RETURN : Score.ACCUMULATED_REWARD;
    }
}
