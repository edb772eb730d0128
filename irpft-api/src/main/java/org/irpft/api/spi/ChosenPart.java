package org.irpft.api.spi;

import static java.util.Objects.requireNonNull;

import org.irpft.api.Objective;

/** A part that its provider makes directly. */
record ChosenPart<K extends PartProvider<?>>(K provider, Record parameters) implements Part<K> {
    @Override
    @SuppressWarnings("unchecked") // The class is checked, and the type arguments are the objective's.
    public <T> T create(Class<? super T> type, Objective<?, ?, ?> objective) {
        return (T) type.cast(requireNonNull(make((PartProvider<?>) provider, objective), "create returned null"));
    }

    @SuppressWarnings("unchecked") // Part.of checked the class.
    private <P extends Record> Object make(PartProvider<P> typed, Objective<?, ?, ?> objective) {
        return typed.create((P) parameters, objective);
    }
}
