package org.irpft.experiments;

import java.util.concurrent.atomic.AtomicInteger;
import org.irpft.api.Normal;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.api.spi.Provider;

/** A problem whose sensor throws on its 50th call. */
public final class Unreliable extends ProblemProvider<Provider.NoParameters> {
    public Unreliable() {
        super("unreliable", "throws once", new NoParameters());
    }

    @Override
    public Pomdp<Double, Double, Double> create(NoParameters none) {
        AtomicInteger calls = new AtomicInteger();
        return Line.walk()
                .observe((step, x, random) -> {
                    if (calls.incrementAndGet() == 50) {
                        throw new IllegalStateException("the sensor broke");
                    }
                    return Normal.sample(x, 1, random);
                })
                .build();
    }
}
