package org.irpft.core.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ModelException;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.Text;
import org.irpft.core.internal.Streams;

/**
 * Looks for mistakes in a model that would spoil planning without any error message. Use it in a test as {@code
 * ModelCheck.run(problem).assertPassed()}.
 *
 * <p>A statistical check fails only on a disagreement of six standard errors or more, so a correct model passes with
 * any seed.
 */
public final class ModelCheck {
    private ModelCheck() {}

    /** Checks a problem, with the seed 1. */
    public static CheckReport run(Pomdp<?, ?, ?> problem) {
        return run(problem, 1);
    }

    /** Checks a problem, and tries the planners and estimators that the thread's class loader offers. */
    public static CheckReport run(Pomdp<?, ?, ?> problem, long seed) {
        return run(problem, seed, Thread.currentThread().getContextClassLoader());
    }

    /** Checks a problem, and tries the planners and estimators that this class loader offers. */
    public static CheckReport run(Pomdp<?, ?, ?> problem, long seed, ClassLoader providers) {
        return run(problem, seed, providers, () -> Objective.of(problem));
    }

    /** Checks an objective's problem. The planners are tried on that objective, and so with its estimator. */
    public static CheckReport run(Objective<?, ?, ?> objective, long seed, ClassLoader providers) {
        return run(objective.problem(), seed, providers, () -> objective);
    }

    private static CheckReport run(
            Pomdp<?, ?, ?> problem, long seed, ClassLoader providers, Supplier<Objective<?, ?, ?>> objective) {
        List<String> warnings = new ArrayList<>();
        List<Finding> findings = findings(problem, seed, providers, warnings);
        boolean sound = findings.stream().noneMatch(finding -> finding.verdict() == Finding.Verdict.FAILED);
        return new CheckReport(findings, warnings, sound ? Usability.of(objective.get(), providers) : List.of());
    }

    private static <S, A, O> List<Finding> findings(
            Pomdp<S, A, O> problem, long seed, ClassLoader providers, List<String> warnings) {
        UniformRandomProvider random = Streams.of(seed);
        List<Probe<S, A, O>> probes = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        findings.add(attempt("episodes run, with finite rewards", () -> probes.addAll(Probe.walk(problem, random))));
        if (!probes.isEmpty()) {
            PurityCheck<S, A, O> purity = new PurityCheck<>(problem, probes, random.nextLong());
            findings.add(attempt("no method changes its arguments or an earlier result", purity::leavesValuesAlone));
            findings.add(attempt("the same seed gives the same draws", purity::repeats));
        }
        if (findings.stream().allMatch(finding -> finding.verdict() == Finding.Verdict.PASSED)) {
            ActionCheck<S, A, O> actions = new ActionCheck<>(problem, probes, random.nextLong());
            DensityCheck<S, A, O> densities = new DensityCheck<>(problem, probes, random);
            UniformRandomProvider filtering = Streams.of(seed, 1);
            FilterCheck<S, A, O> filters = new FilterCheck<>(problem, filtering);
            findings.add(attempt("actions are legal", () -> {
                actions.areLegal();
                filters.walk(belief -> actions.areLegalWhenUncertain(belief, filtering));
            }));
            findings.add(attempt("equal actions and observations compare as equal", actions::areComparable));
            findings.add(judge("observe agrees with logObservationDensity", densities::observations));
            findings.add(judge("nextState agrees with the transition density", densities::transitions));
            problem.tabularModel()
                    .ifPresent(model -> findings.add(attempt(
                            "the tabular model agrees with the samplers",
                            new TabularCheck<>(problem, model, probes, Streams.of(seed, 2))::run)));
            problem.gaussianModel()
                    .ifPresent(model -> findings.add(attempt(
                            "the Gaussian model agrees with the samplers",
                            new GaussianCheck<>(problem, model, probes, Streams.of(seed, 3))::run)));
            problem.coordinates().ifPresent(axes -> warnings.addAll(new AxisCheck<>(axes, probes).suspicions()));
            if (findings.stream().noneMatch(finding -> finding.verdict() == Finding.Verdict.FAILED)) {
                findings.add(
                        attempt("a particle filter follows long episodes", () -> warnings.addAll(filters.warnings())));
                warnings.addAll(actions.hashWarnings());
                StateValuesCheck.warning(problem, probes).ifPresent(warnings::add);
                StaticAxisCheck.warning(problem, probes).ifPresent(warnings::add);
                for (ConsistencyCheck<S, A, O> filter : ConsistencyCheck.of(problem, providers)) {
                    Finding ran = attempt(
                            "the filter " + filter.name() + " runs",
                            () -> filter.run(seed, warnings::add).ifPresent(findings::add));
                    if (ran.verdict() == Finding.Verdict.FAILED) {
                        findings.add(ran);
                    }
                }
            }
        }
        return findings;
    }

    private static Finding attempt(String claim, Runnable check) {
        return judge(claim, () -> {
            check.run();
            return Optional.empty();
        });
    }

    /** Runs a check, which throws what it finds, and returns a reason if it could not be made in full. */
    private static Finding judge(String claim, Supplier<Optional<String>> check) {
        try {
            return check.get()
                    .map(reason -> new Finding(claim, Finding.Verdict.SKIPPED, reason))
                    .orElseGet(() -> new Finding(claim, Finding.Verdict.PASSED, ""));
        } catch (ModelException fault) {
            return new Finding(claim, Finding.Verdict.FAILED, String.valueOf(fault.getMessage()));
        } catch (RuntimeException | AssertionError thrown) {
            return new Finding(claim, Finding.Verdict.FAILED, "the model threw " + Text.thrown(thrown));
        }
    }
}
