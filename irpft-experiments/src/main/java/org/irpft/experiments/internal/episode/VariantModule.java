package org.irpft.experiments.internal.episode;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import com.google.inject.name.Named;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.experiments.internal.study.Reward;
import org.irpft.experiments.internal.study.Variant;

/** Turns a variant's providers and settings into its objects. */
final class VariantModule extends AbstractModule {
    private final Variant variant;
    private final Pomdp<?, ?, ?> problem;

    VariantModule(Variant variant, Pomdp<?, ?, ?> problem) {
        this.variant = variant;
        this.problem = problem;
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
        return objective(variant.planningReward());
    }

    /** A new one for each episode. */
    @Provides
    Planner<?, ?> planner(@Named("planning") Objective<?, ?, ?> objective) {
        return variant.planner().blame(() -> create(variant.planner().provider(), objective));
    }

    private <P extends Record> Planner<?, ?> create(PlannerProvider<P> provider, Objective<?, ?, ?> objective) {
        return provider.create(variant.planner().parametersOf(provider), objective);
    }

    private Objective<?, ?, ?> objective(Reward reward) {
        return reward.objective(problem, variant.problem()).withSteps(variant.steps());
    }
}
