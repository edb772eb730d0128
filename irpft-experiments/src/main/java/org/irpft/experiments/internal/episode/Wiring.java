package org.irpft.experiments.internal.episode;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.ProvisionException;
import com.google.inject.TypeLiteral;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.core.internal.Streams;
import org.irpft.core.internal.filter.Rejuvenator;
import org.irpft.experiments.internal.study.Component;
import org.irpft.experiments.internal.study.Variant;

/**
 * Makes the objects that play variants. Variants with equal problems share one instance, because a problem may hold
 * large tables.
 */
public final class Wiring {
    private static final Key<Objective<?, ?, ?>> OBJECTIVE = Key.get(new TypeLiteral<Objective<?, ?, ?>>() {});
    private static final Key<Planner<?, ?>> PLANNER = Key.get(new TypeLiteral<Planner<?, ?>>() {});

    private static final int TRIAL_STARTS = 100;

    private final Map<List<Object>, Pomdp<?, ?, ?>> problems = new HashMap<>();
    private final Map<List<Object>, Pomdp<?, ?, ?>> worlds = new HashMap<>();

    /**
     * Wires a variant and makes a trial planner, so that a combination that cannot work is refused before any episode.
     */
    public Player<?, ?, ?> wire(Variant variant) {
        Pomdp<?, ?, ?> problem = problemOf(variant.problem());
        Provenance.check(variant);
        Player<?, ?, ?> player = wire(variant, problem, variant.hasOwnWorld() ? worldOf(variant, problem) : problem);
        requireMetrics(player);
        requireStart(player);
        requireAgent(player);
        if (variant.filter().rejuvenate()) {
            variant.problem().blame(() -> new Rejuvenator<>(problem));
        }
        return player;
    }

    /** Makes a planner, and an agent too unless both its filter and its estimator use particles, which always combine. */
    private static <S, A, O> void requireAgent(Player<S, A, O> player) {
        Planner<S, A> planner = player.newPlanner();
        Variant variant = player.variant();
        Optional<Component<?>> blamed = variant.filter()
                .type()
                .<Component<?>>map(type -> type)
                .or(() -> variant.reward()
                        .estimator()
                        .filter(chosen ->
                                !player.objective().newEstimator().orElseThrow().needsParticles()));
        blamed.ifPresent(component -> component.blame(() -> player.agent(planner, 0)));
    }

    private static void requireMetrics(Player<?, ?, ?> player) {
        Component<?> problem = player.variant().problem();
        new Component<>(problem.provider(), problem.parameters(), problem.origin(), "metrics")
                .blame(() -> MetricNames.requireFree(player.newMetrics()));
    }

    /** Tries the keys {@code start} and {@code observe-first}. */
    private static <S, A, O> void requireStart(Player<S, A, O> player) {
        Component<?> problem = player.variant().problem();
        problem.blame(player::sensingAction);
        player.variant().protocol().start().ifPresent(written -> {
            if (problem.blame(() -> IntStream.range(0, TRIAL_STARTS)
                    .allMatch(draw -> player.world().isTerminal(player.start(Streams.of(0, draw)))))) {
                throw written.origin().error(TrueStart.KEY, "this state is terminal, so no episode would have a step");
            }
        });
    }

    private Pomdp<?, ?, ?> problemOf(Component<ProblemProvider<?>> named) {
        return problems.computeIfAbsent(List.of(named.provider(), named.parameters()), key -> {
            Pomdp<?, ?, ?> problem = Component.problem(named);
            return named.blame(() -> ObservationRewardCheck.require(problem));
        });
    }

    private Pomdp<?, ?, ?> worldOf(Variant variant, Pomdp<?, ?, ?> model) {
        Component<ProblemProvider<?>> named = variant.world();
        return worlds.computeIfAbsent(
                List.of(named.provider(), named.parameters(), variant.problem().parameters()), key -> {
                    Pomdp<?, ?, ?> world = Component.world(named, variant.problem());
                    WorldCheck.conflict(world, model).ifPresent(cause -> {
                        throw named.origin()
                                .error(named.path(), "the world cannot be joined with the agent's model: " + cause);
                    });
                    return world;
                });
    }

    @SuppressWarnings("unchecked") // The objective, the planner and the world come from one provider.
    static <S, A, O> Player<S, A, O> wire(Variant variant, Pomdp<S, A, O> problem, Pomdp<?, ?, ?> world) {
        Injector injector = Guice.createInjector(new VariantModule(variant, problem));
        return new Player<>(variant, (Objective<S, A, O>) get(injector, OBJECTIVE), (Pomdp<S, A, O>) world, () ->
                (Planner<S, A>) get(injector, PLANNER));
    }

    private static <T> T get(Injector injector, Key<T> key) {
        return unwrapped(() -> injector.getInstance(key));
    }

    /** Runs an injection, and throws the provider's own exception in place of Guice's wrapper. */
    static <T> T unwrapped(Supplier<T> injection) {
        try {
            return injection.get();
        } catch (ProvisionException wrapped) {
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
        }
    }
}
