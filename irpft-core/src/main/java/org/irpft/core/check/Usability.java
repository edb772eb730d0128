package org.irpft.core.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.irpft.api.EntropyEstimator;
import org.irpft.api.GaussianMotion;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.VaryingMotion;
import org.irpft.api.spi.EstimatorProvider;
import org.irpft.api.spi.FilterProvider;
import org.irpft.api.spi.Part;
import org.irpft.api.spi.PartProvider;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.core.internal.filter.Filters;
import org.irpft.core.parts.LeafProvider;
import org.irpft.core.parts.ProposalProvider;

/** Finds out what a problem can use by making each component for it. */
final class Usability {
    private final List<String> needs = new ArrayList<>();

    private Usability() {}

    static <S, A, O> List<String> of(Objective<S, A, O> objective, ClassLoader providers) {
        Pomdp<S, A, O> problem = objective.problem();
        Usability usability = new Usability();
        Objective<S, A, O> plain = Objective.of(problem);

        Map<String, Runnable> estimators = new TreeMap<>();
        for (EstimatorProvider<?> provider : ServiceLoader.load(EstimatorProvider.class, providers)) {
            estimators.put(
                    provider.name(), () -> requireFilterFor(withDefaults(provider, plain), provider.name(), providers));
        }
        Map<String, Runnable> planners = new TreeMap<>();
        for (PlannerProvider<?> provider : ServiceLoader.load(PlannerProvider.class, providers)) {
            planners.put(
                    provider.name(),
                    () -> withDefaults(
                            provider, withSuitableFilter(objective, providers).orElse(objective)));
        }

        List<String> lines = new ArrayList<>();
        lines.add("Filters it can use:     " + usability.usable(parts(FilterProvider.class, plain, providers)));
        lines.add("Estimators it can use:  " + usability.usable(estimators));
        lines.add("Planners it can use:    " + usability.usable(planners));
        lines.add("Leaf values it can use: " + usability.usable(parts(LeafProvider.class, plain, providers)));
        lines.add("Proposals it can use:   " + usability.usable(parts(ProposalProvider.class, plain, providers)));
        usability.needs.stream().distinct().forEach(need -> lines.add("- " + need));
        if (problem.transitionDensity().isPresent()
                && !(problem.transitionDensity().get() instanceof GaussianMotion)
                && !(problem.transitionDensity().get() instanceof VaryingMotion)) {
            lines.add(
                    "- its transition densities are summed pair by pair; if its motion is additive and Gaussian, GaussianMotion or VaryingMotion is far faster");
        }
        return lines;
    }

    /** Returns the objective with each filter that the problem can use, by the filter's name. */
    static <S, A, O> Map<String, Objective<S, A, O>> filters(Objective<S, A, O> objective, ClassLoader providers) {
        Map<String, Objective<S, A, O>> usable = new LinkedHashMap<>();
        for (FilterProvider<?> provider : ServiceLoader.load(FilterProvider.class, providers)) {
            try {
                usable.put(provider.name(), Filters.apply(objective, Part.<FilterProvider<?>>of(provider)));
            } catch (RuntimeException unusable) {
                // The list of usable filters gives the reason.
            }
        }
        return usable;
    }

    /** Returns the objective with a filter that its estimator accepts, if the problem has such a filter. */
    private static <S, A, O> Optional<Objective<S, A, O>> withSuitableFilter(
            Objective<S, A, O> objective, ClassLoader providers) {
        return objective.newEstimator().map(EntropyEstimator::needsParticles).orElse(true)
                ? Optional.of(objective)
                : filters(objective, providers).values().stream()
                        .filter(Filters::hasExactEntropy)
                        .findFirst();
    }

    private static void requireFilterFor(Objective<?, ?, ?> objective, String estimator, ClassLoader providers) {
        if (withSuitableFilter(objective, providers).isEmpty()) {
            throw new MissingCapabilityException(
                    "the estimator " + estimator,
                    "a filter whose beliefs have an exact entropy",
                    "give it a tabular or a Gaussian model");
        }
    }

    private static Map<String, Runnable> parts(Class<?> kind, Objective<?, ?, ?> objective, ClassLoader providers) {
        Map<String, Runnable> parts = new LinkedHashMap<>();
        for (Object found : ServiceLoader.load(kind, providers)) {
            PartProvider<?> provider = (PartProvider<?>) found;
            parts.put(provider.name(), () -> Part.of(provider).create(Object.class, objective));
        }
        return parts;
    }

    private String usable(Map<String, Runnable> components) {
        StringJoiner names = new StringJoiner(", ").setEmptyValue("none");
        components.forEach((name, make) -> {
            try {
                make.run();
                names.add(name);
            } catch (MissingCapabilityException missing) {
                needs.add(String.valueOf(missing.getMessage()));
            } catch (RuntimeException refused) {
                needs.add(name + " cannot be used with its defaults: "
                        + (refused instanceof IllegalArgumentException ? refused.getMessage() : refused));
            }
        });
        return names.toString();
    }

    private static <P extends Record, S, A, O> Objective<S, A, O> withDefaults(
            EstimatorProvider<P> provider, Objective<S, A, O> objective) {
        return objective.withEstimator(problem -> provider.create(provider.defaults(), problem));
    }

    private static <P extends Record> void withDefaults(PlannerProvider<P> provider, Objective<?, ?, ?> objective) {
        provider.create(provider.defaults(), objective);
    }
}
