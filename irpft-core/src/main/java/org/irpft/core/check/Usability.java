package org.irpft.core.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.irpft.api.GaussianMotion;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.VaryingMotion;
import org.irpft.api.spi.EstimatorProvider;
import org.irpft.api.spi.Part;
import org.irpft.api.spi.PartProvider;
import org.irpft.api.spi.PlannerProvider;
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
            estimators.put(provider.name(), () -> withDefaults(provider, plain));
        }
        Map<String, Runnable> planners = new TreeMap<>();
        for (PlannerProvider<?> provider : ServiceLoader.load(PlannerProvider.class, providers)) {
            planners.put(provider.name(), () -> withDefaults(provider, objective));
        }

        List<String> lines = new ArrayList<>();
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
                needs.add(name + " cannot be made with its defaults: " + refused);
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
