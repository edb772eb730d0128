package org.irpft.experiments;

import java.util.List;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.api.spi.Provider;

/** The state is whether the baby is hungry, the action whether to feed it, and the observation whether it cries. */
public final class CryingBaby extends ProblemProvider<Provider.NoParameters> {
    public CryingBaby() {
        super("crying-baby", "feed a baby that may be hungry; the optimum is -16.305", new NoParameters());
    }

    private static double hunger(boolean hungry, boolean feeds) {
        return feeds ? 0 : hungry ? 1 : 0.1;
    }

    private static double logChance(boolean outcome, double chance) {
        return Math.log(outcome ? chance : 1 - chance);
    }

    @Override
    public Pomdp<Boolean, Boolean, Boolean> create(NoParameters parameters) {
        return Pomdp.<Boolean, Boolean, Boolean>builder()
                .initialState(random -> false)
                .actions(List.of(false, true))
                .nextState((hungry, feeds, random) -> random.nextDouble() < hunger(hungry, feeds))
                .logTransitionDensity((hungry, feeds, next) -> logChance(next, hunger(hungry, feeds)))
                .observe((feeds, hungry, random) -> random.nextDouble() < (hungry ? 0.8 : 0.1))
                .logObservationDensity((feeds, hungry, cries) -> logChance(cries, hungry ? 0.8 : 0.1))
                .reward((hungry, feeds, next) -> (hungry ? -10 : 0) + (feeds ? -5 : 0))
                .discount(0.9)
                .build();
    }
}
