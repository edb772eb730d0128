package org.irpft.api.spi;

import static java.util.Objects.requireNonNull;

import org.irpft.api.Objective;

/** The default {@link Part}, which calls its provider directly. */
record ChosenPart<K extends PartProvider<?>>(K provider, Record parameters) implements Part<K> {
    @Override
    // The cast checks the class, and the type arguments are those of the objective.
    @SuppressWarnings("unchecked")
    public <T> T create(Class<? super T> type, Objective<?, ?, ?> objective) {
        return (T) type.cast(requireNonNull(make((PartProvider<?>) provider, objective), "create returned null"));
    }

    @SuppressWarnings("unchecked") // Part.of checked the class.
    private <P extends Record> Object make(PartProvider<P> typed, Objective<?, ?, ?> objective) {
        return typed.create((P) parameters, objective);
    }
}
