package org.irpft.api.spi;

import org.irpft.api.Objective;

/**
 * A replaceable part of a planner, such as its leaf value: a provider together with the provider's
 * parameters.
 *
 * <p>Declare a component of this type in a planner's parameter record to let a study file name any
 * provider of the kind {@code K} under that key.
 *
 * @param <K> the kind of provider, such as {@code LeafProvider<?>}
 */
public interface Part<K extends PartProvider<?>> {
    /** Returns the part that the provider creates with its default parameters. */
    static <K extends PartProvider<?>> Part<K> of(K provider) {
        return of(provider, provider.defaults());
    }

    /**
     * Returns the part that the provider creates with the given parameters.
     *
     * @throws ClassCastException if the parameters are not of the same class as the provider's
     *     defaults
     */
    static <K extends PartProvider<?>> Part<K> of(K provider, Record parameters) {
        return new ChosenPart<>(provider, provider.defaults().getClass().cast(parameters));
    }

    /** Returns the provider that creates the part. */
    K provider();

    /** Returns the parameters that are passed to the provider. */
    Record parameters();

    /**
     * Creates a new instance of the part for the objective.
     *
     * @param type the interface that providers of this kind return, such as {@code Leaf.class}
     */
    <T> T create(Class<? super T> type, Objective<?, ?, ?> objective);
}
