package org.irpft.api.spi;

import static java.util.Objects.requireNonNull;

/**
 * A named component with parameters. The keys of an experiment file, their validation and the text of {@code irpft
 * describe} all come from the component's parameter record.
 *
 * <p>A record component {@code goalRadius} becomes the key {@code goal-radius}. Its type may be {@code int}, {@code
 * long}, {@code double}, {@code boolean}, {@code String}, an enum, a {@code List}, another record, a {@link Part}, an
 * {@link InputFile}, or one of the {@code Optional} types. Annotate each component with {@link Parameter}. If the
 * record's constructor throws an {@link IllegalArgumentException}, the user sees its message as a mistake in the file.
 *
 * @param <P> the record of parameters
 */
public abstract sealed class Provider<P extends Record>
        permits ProblemProvider, EstimatorProvider, PlannerProvider, PartProvider {
    /** The parameters of a component that has none. */
    public record NoParameters() {}

    private final String name;
    private final String description;
    private final P defaults;

    Provider(String name, String description, P defaults) {
        if (!name.matches("[A-Za-z][A-Za-z0-9_-]*")) {
            throw new IllegalArgumentException(
                    "the name '" + name + "' must start with a letter, and hold only letters, digits, - and _");
        }
        this.name = name;
        this.description = requireNonNull(description, "description");
        this.defaults = requireNonNull(defaults, "defaults");
    }

    /** Returns the name that experiment files use, such as {@code light-dark-2d}. */
    public final String name() {
        return name;
    }

    /** Returns the one-line description that {@code irpft list} shows. */
    public final String description() {
        return description;
    }

    /** Returns the parameters that apply where an experiment file gives no value. */
    public final P defaults() {
        return defaults;
    }
}
