package org.irpft.api.spi;

import org.irpft.api.Pomdp;

/** Makes a problem, and gives the defaults of experiments on it. */
public abstract non-sealed class ProblemProvider<P extends Record> extends Provider<P> {
    /** Takes the name, a one-line description and the default parameters. */
    protected ProblemProvider(String name, String description, P defaults) {
        super(name, description, defaults);
    }

    /** The problem with these parameters. */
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

    /** The default of {@code steps}. */
    public int steps() {
        return 100;
    }

    /** The default of {@code reward.estimator}. */
    public String estimator() {
        return "none";
    }

    /** The default of {@code reward.entropy-weight}. */
    public double entropyWeight() {
        return 0;
    }

    /**
     * The default of {@code score}: the accumulated reward if entropy counts, else the discounted return. Unless this is
     * overridden, a file's own entropy terms count too, and so does a belief reward.
     */
    public Score score() {
        return entropyWeight() == 0 ? Score.DISCOUNTED_RETURN : Score.ACCUMULATED_REWARD;
    }
}
