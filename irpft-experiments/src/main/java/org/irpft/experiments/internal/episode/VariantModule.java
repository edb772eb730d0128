package org.irpft.experiments.internal.episode;

import com.google.inject.AbstractModule;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import com.google.inject.TypeLiteral;
import com.google.inject.name.Named;
import com.google.inject.name.Names;
import java.util.function.Supplier;
import org.irpft.api.Hint;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.Part;
import org.irpft.api.spi.PartProvider;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.experiments.internal.config.Records;
import org.irpft.experiments.internal.study.Component;
import org.irpft.experiments.internal.study.Reward;
import org.irpft.experiments.internal.study.Variant;

/** A Guice module that makes a variant's objectives, planners and parts from its providers and settings. */
final class VariantModule extends AbstractModule {
    /** A part whose instances come from the injector. */
    private record BoundPart<K extends PartProvider<?>>(K provider, Record parameters, Provider<Object> instances)
            implements Part<K> {
        @Override
        @SuppressWarnings("unchecked") // The class is checked, and the part was made for the planner's objective.
        public <T> T create(Class<? super T> type, Objective<?, ?, ?> objective) {
            return (T) type.cast(Wiring.unwrapped(instances::get));
        }
    }

    private static final Key<Objective<?, ?, ?>> PLANNING =
            Key.get(new TypeLiteral<Objective<?, ?, ?>>() {}, Names.named("planning"));

    private final Variant variant;
    private final Pomdp<?, ?, ?> problem;

    VariantModule(Variant variant, Pomdp<?, ?, ?> problem) {
        this.variant = variant;
        this.problem = problem;
    }

    @Override
    protected void configure() {
        Component<PlannerProvider<?>> planner = variant.planner();
        bind(new TypeLiteral<Component<PlannerProvider<?>>>() {})
                .toInstance(new Component<>(
                        planner.provider(),
                        Records.withParts(planner.parameters(), planner.path(), this::bindPart),
                        planner.origin(),
                        planner.path()));
    }

    /** Binds a part under its dotted key, which errors then name. Each planner gets a new instance of the part. */
    private Part<?> bindPart(String key, Part<?> part) {
        Key<Object> binding = Key.get(Object.class, Names.named(key));
        Component<PartProvider<?>> named = new Component<>(
                part.provider(), part.parameters(), variant.planner().origin(), key);
        Provider<Objective<?, ?, ?>> objective = getProvider(PLANNING);
        bind(binding)
                .toProvider(() ->
                        named.blame(() -> mentioningHidden(() -> part.create(Object.class, objective.get()))));
        return new BoundPart<>(part.provider(), part.parameters(), getProvider(binding));
    }

    @Provides
    @Singleton
    Objective<?, ?, ?> scored() {
        return objective(variant.reward());
    }

    @Provides
    @Singleton
    @Named("planning")
    Objective<?, ?, ?> planning() {
        return withoutHints(objective(variant.planningReward()));
    }

    /** Makes a new planner. Each episode has its own. */
    @Provides
    Planner<?, ?> planner(Component<PlannerProvider<?>> planner, @Named("planning") Objective<?, ?, ?> objective) {
        return planner.blame(() -> mentioningHidden(() -> create(planner, planner.provider(), objective)));
    }

    private static <P extends Record> Planner<?, ?> create(
            Component<?> planner, PlannerProvider<P> provider, Objective<?, ?, ?> objective) {
        return provider.create(planner.parametersOf(provider), objective);
    }

    private Objective<?, ?, ?> objective(Reward reward) {
        return variant.filter()
                .attachTo(reward.objective(problem, variant.problem()).withSteps(variant.steps()));
    }

    /** The filter that a search inherits from the agent is no hint, so it is still made from the whole problem. */
    private <S, A, O> Objective<S, A, O> withoutHints(Objective<S, A, O> whole) {
        if (variant.protocol().hide().isEmpty()) {
            return whole;
        }
        Objective<S, A, O> hidden = variant.planningReward()
                .objective(Hint.hide(whole.problem(), HiddenHints.of(variant.protocol())), variant.problem())
                .withSteps(variant.steps());
        return whole.newFilter().isEmpty()
                ? hidden
                : hidden.withFilter(view -> whole.newFilter().orElseThrow());
    }

    private <T> T mentioningHidden(Supplier<T> creation) {
        try {
            return creation.get();
        } catch (MissingCapabilityException missing) {
            if (variant.protocol().hide().isEmpty()) {
                throw missing;
            }
            throw new IllegalArgumentException(
                    missing.getMessage() + " (the key hide hides "
                            + String.join(", ", variant.protocol().hide()) + " from this planner)",
                    missing);
        }
    }
}
