package org.irpft.experiments.internal.solve;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.experiments.internal.catalog.BundledStudies;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.config.Origin;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.io.Names;
import org.irpft.experiments.internal.results.ResultsFolder;
import org.irpft.experiments.internal.study.Component;
import org.irpft.experiments.internal.study.Reward;
import org.irpft.experiments.internal.study.Study;
import org.irpft.experiments.internal.study.StudyFile;
import org.irpft.experiments.internal.study.Variant;
import org.irpft.offline.Solver;

/**
 * The problem that the argument of {@code irpft solve} names.
 *
 * @param name the stem of the default output file
 * @param results the results folder that was named, whose report is to show the bounds
 * @param settings the study's settings, if a study was named
 */
public record SolveTarget(
        String name,
        Component<ProblemProvider<?>> problem,
        Objective<?, ?, ?> objective,
        Optional<ResultsFolder> results,
        Map<String, String> settings) {
    private static final int DRAWS = 3;
    private static final Origin ARGUMENT = new Origin("solve", 0);

    /**
     * Resolves a model file, a problem's name, or a study.
     *
     * @param assignments the arguments of {@code --set}
     * @param notices receives remarks for the user
     */
    public static SolveTarget of(String argument, List<String> assignments, Catalog catalog, Consumer<String> notices) {
        Path path = Path.of(argument);
        boolean isStudy = Files.isRegularFile(path.resolve("experiment.yaml"))
                || (Files.isRegularFile(path) && argument.matches("(?is).*\\.(ya?ml|json)"));
        if (isStudy) {
            return ofStudy(argument, assignments, catalog, notices);
        }
        if (Files.isRegularFile(path)) {
            Node.Mapping file = new Node.Mapping(Map.of(), ARGUMENT)
                    .with("type", new Node.Scalar("pomdp-file", ARGUMENT))
                    .with("path", new Node.Scalar(argument, ARGUMENT));
            return ofProblem(PolicyFiles.stem(path), file, assignments, catalog);
        }
        if (catalog.problems().find(argument).isPresent()) {
            return ofProblem(argument, new Node.Scalar(argument, ARGUMENT), assignments, catalog);
        }
        if (BundledStudies.find(argument).isPresent()) {
            return ofStudy(argument, assignments, catalog, notices);
        }
        List<String> known = new ArrayList<>(catalog.problems().names());
        known.addAll(BundledStudies.NAMES);
        throw new InputException(
                "there is no file, problem or study '" + argument + "'; " + Names.suggest(argument, known));
    }

    private static SolveTarget ofProblem(String name, Node named, List<String> assignments, Catalog catalog) {
        Node.Mapping document = new StudyFile(name, Node.Mapping.EMPTY.with("problem", named))
                .withSettings(assignments.stream()
                        .map(setting -> setting.matches("(?s)(problem|reward)\\..*") ? setting : "problem." + setting)
                        .toList())
                .document();
        if (document.get("reward").isPresent()) {
            return of(new StudyFile(name, document), Optional.empty(), catalog, notice -> {});
        }
        Component<ProblemProvider<?>> problem =
                Component.bind(document.get("problem").orElseThrow(), catalog.problems(), "problem");
        return new SolveTarget(
                name, problem, objective(problem, Reward.defaultOf(problem, catalog)), Optional.empty(), Map.of());
    }

    private static SolveTarget ofStudy(
            String argument, List<String> assignments, Catalog catalog, Consumer<String> notices) {
        Optional<ResultsFolder> results = Optional.of(Path.of(argument))
                .filter(folder -> Files.isRegularFile(folder.resolve("run.json")))
                .filter(folder -> !BundledStudies.hidesFolder(argument))
                .map(ResultsFolder::new);
        return of(StudyFile.load(argument).withSettings(assignments), results, catalog, notices);
    }

    private static SolveTarget of(
            StudyFile file, Optional<ResultsFolder> results, Catalog catalog, Consumer<String> notices) {
        Study study = Study.of(withoutPlanners(file), catalog);
        Variant variant = study.lastPoint().get(0);
        String name = file.name();
        if (study.variants().size() > 1) {
            notices.accept("the study has several problems or rewards. This solves "
                    + variant.problem().provider().name() + "; --set fixes another point of a sweep");
            name += "-"
                    + Integer.toHexString(
                            StoredBounds.problemSettings(variant.settings()).hashCode());
        }
        if (variant.hasOwnWorld()) {
            notices.accept("the bounds hold for the agent's model, and not for the study's different world");
        }
        return new SolveTarget(
                name, variant.problem(), objective(variant.problem(), variant.reward()), results, variant.settings());
    }

    /** The planners play no part, and one of them may name the very policy file that is about to be made. */
    private static StudyFile withoutPlanners(StudyFile file) {
        Node.Mapping document = file.document()
                .without("search", "filter", "tune")
                .with("planners", new Node.Sequence(List.of(new Node.Scalar("random", ARGUMENT)), ARGUMENT));
        if (document.entries().get("sweep") instanceof Node.Mapping sweep) {
            Node.Mapping kept = sweep.keep(key -> key.matches("(?s)(problem|reward)(\\..*)?"));
            document = kept.entries().isEmpty() ? document.without("sweep") : document.with("sweep", kept);
        }
        return new StudyFile(file.name(), document)
                .withEachProblem(entry -> entry.without("search", "filter", "planners", "sweep"));
    }

    private static Objective<?, ?, ?> objective(Component<ProblemProvider<?>> problem, Reward reward) {
        return reward.objective(Component.problem(problem), problem);
    }

    /** Refuses a problem whose episodes each draw a problem that the solver's bounds say nothing about. */
    public void requireOneProblem(Solver<?, ?> solver) {
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(1L);
        for (int draw = 0; draw < DRAWS; draw++) {
            Pomdp<?, ?, ?> drawn = objective.problem().forEpisode(random);
            if (!drawn.equals(objective.problem()) && !solver.covers(drawn)) {
                throw new InputException(problem.provider().name() + " draws a new problem for each episode, so no one"
                        + " policy serves them all; fix the problem by its parameters, or use sarsop as a planner");
            }
        }
    }
}
