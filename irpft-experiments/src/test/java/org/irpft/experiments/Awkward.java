package org.irpft.experiments;

import java.util.List;
import org.irpft.api.Normal;
import org.irpft.api.Pomdp;
import org.irpft.api.Rejuvenation;
import org.irpft.api.spi.ProblemProvider;

/** Models on which particles fail, as the problem {@code awkward}. */
public final class Awkward extends ProblemProvider<Awkward.Parameters> {
    public enum Case {
        /** Its own noisy position is seen to 0.001, and a coin not at all. */
        COIN,
        /** A sensor that gains 7.9 nats in four dimensions. */
        SHARP,
        /** Four constants, read with unit noise. */
        CONSTANTS
    }

    public record Parameters(Case model) {}

    public Awkward() {
        super("awkward", "models on which particles fail", new Parameters(Case.COIN));
    }

    @Override
    public Pomdp<double[], Integer, double[]> create(Parameters parameters) {
        return switch (parameters.model()) {
            case COIN ->
                LinearGaussian.of(1, 1, 1e-6)
                        .initialState(random -> new double[] {0, random.nextInt(2)})
                        .nextState((state, bet, random) -> new double[] {Normal.sample(state[0], 1, random), state[1]})
                        .logTransitionDensity((state, bet, next) -> state[1] == next[1]
                                ? Normal.logDensity(next[0], state[0], 1)
                                : Double.NEGATIVE_INFINITY)
                        .observe((bet, state, random) -> new double[] {Normal.sample(state[0], 1e-3, random)})
                        .logObservationDensity((bet, state, seen) -> Normal.logDensity(seen[0], state[0], 1e-3))
                        .actions(List.of(-1, 0, 1))
                        .reward((state, bet, next) -> bet < 0 ? 0 : bet == state[1] ? 1 : -2)
                        .build();
            case SHARP -> LinearGaussian.of(4, 1, 0.02).build();
            case CONSTANTS ->
                LinearGaussian.of(4, 0, 1)
                        .rejuvenation(Rejuvenation.of(LinearGaussian.axes(4), (state, position) -> position))
                        .build();
        };
    }
}
