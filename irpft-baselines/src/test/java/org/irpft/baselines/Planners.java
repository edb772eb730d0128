package org.irpft.baselines;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.baselines.adaops.AdaOpsProvider;
import org.irpft.baselines.despot.DespotProvider;
import org.irpft.baselines.pomcp.PomcpProvider;

/** Makes the baselines for tests. */
final class Planners {
    private Planners() {}

    static Reach reach(int simulations, int depth) {
        return new Reach(OptionalInt.of(simulations), OptionalDouble.empty(), depth, false);
    }

    static DespotProvider.Parameters despotKeys(Reach reach, int scenarios, double lambda) {
        return new DespotProvider.Parameters(
                reach, scenarios, lambda, 0.95, 0, OptionalDouble.empty(), Optional.empty());
    }

    static AdaOpsProvider.Parameters adaOpsKeys(Reach reach, int particles) {
        return new AdaOpsProvider.Parameters(
                reach, OptionalInt.empty(), 0.1, particles, 1000, List.of(), 2, 0.95, 0, OptionalDouble.empty());
    }

    /** Makes a search with no tolerance. The size is the number of scenarios or particles, and the exploration of pomcp. */
    static <S, A> Planner<S, A> named(String name, Pomdp<S, A, ?> problem, Reach reach, int size) {
        return switch (name) {
            case "despot" -> new DespotProvider().create(despotKeys(reach, size, 0), Objective.of(problem));
            case "adaops" -> new AdaOpsProvider().create(adaOpsKeys(reach, size), Objective.of(problem));
            case "pomcp" ->
                new PomcpProvider()
                        .create(
                                new PomcpProvider.Parameters(reach, size, Optional.empty(), Optional.empty()),
                                Objective.of(problem));
            default -> throw new IllegalArgumentException(name);
        };
    }

    static UniformRandomProvider stream(long seed) {
        return RandomSource.XO_SHI_RO_256_PP.create(seed);
    }

    static <S, A> Decision<A> plan(Planner<S, A> planner, Belief<S> belief) {
        return planner.plan(belief, Deadline.none(), stream(1));
    }

    static <A> double actionValue(A action, Decision<A> decision) {
        return decision.values().stream()
                .filter(value -> value.action().equals(action))
                .findFirst()
                .orElseThrow()
                .value();
    }
}
