package org.irpft.core.check;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.irpft.api.ModelException;
import org.irpft.api.internal.Text;

/**
 * A conditional distribution with its conditions fixed: a sampler, and the density that should
 * describe the sampler.
 *
 * @param description names the two methods and the conditions, for error messages
 */
record ConditionalDistribution<X>(String description, Supplier<X> sampler, ToDoubleFunction<X> logDensity) {
    /** A sampled value, and the log density that the model reports for the value. */
    record Draw<X>(X value, double logDensity) {}

    List<Draw<X>> draw(int count) {
        return Stream.generate(sampler)
                .limit(count)
                .map(value -> {
                    double claimed = logDensity.applyAsDouble(value);
                    if (claimed == Double.NEGATIVE_INFINITY) {
                        throw disagreement("the sampler drew " + Text.show(value) + ", to which the density gives 0");
                    }
                    return new Draw<>(value, claimed);
                })
                .toList();
    }

    ModelException disagreement(String evidence) {
        return new ModelException(description + ": " + evidence);
    }
}
