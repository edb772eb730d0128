package org.irpft.api.spi;

import org.irpft.api.Objective;

/**
 * A part with its parameters. As a component of a planner's record, it is a key under which a file may name any
 * provider of that kind.
 *
 * @param <K> the kind, such as {@code LeafProvider<?>}
 */
public interface Part<K extends PartProvider<?>> {
    /** A provider with its defaults. */
    static <K extends PartProvider<?>> Part<K> of(K provider) {
        return of(provider, provider.defaults());
    }

    /** A provider with parameters of the class of its defaults. */
    static <K extends PartProvider<?>> Part<K> of(K provider, Record parameters) {
        return new ChosenPart<>(provider, provider.defaults().getClass().cast(parameters));
    }

    /** Who makes it. */
    K provider();

    /** What it is made with. */
    Record parameters();

    /** A new instance, of the type that providers of its kind return. */
    <T> T create(Class<? super T> type, Objective<?, ?, ?> objective);
}
