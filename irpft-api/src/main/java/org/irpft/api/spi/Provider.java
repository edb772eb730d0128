package org.irpft.api.spi;

import static java.util.Objects.requireNonNull;

/**
 * A named component with parameters. Binding, validation and {@code irpft describe} all come from its record.
 *
 * <p>A component {@code goalRadius} is the key {@code goal-radius}. It may be an {@code int}, {@code long}, {@code
 * double}, {@code boolean}, {@code String}, enum, {@code List}, another record, a {@link Part}, an {@link InputFile}, or one of the {@code Optional} types.
 * Annotate it with {@link Parameter}. An {@link IllegalArgumentException} from the record's constructor is shown to the
 * user as a mistake in the file.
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

    /** What experiment files call it, such as {@code light-dark-2d}. */
    public final String name() {
        return name;
    }

    /** One line for {@code irpft list}. */
    public final String description() {
        return description;
    }

    /** The parameters that hold where a file is silent. */
    public final P defaults() {
        return defaults;
    }
}
