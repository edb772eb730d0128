package org.irpft.experiments.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.irpft.api.spi.Score;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.results.Manifest;
import org.irpft.experiments.internal.results.ResultsFolder;
import org.irpft.experiments.internal.solve.StoredBounds;
import org.irpft.experiments.internal.study.ScoreColumn;
import org.irpft.offline.CertifiedValue;
import org.irpft.offline.ValueInterval;

/**
 * Says how high the best possible score is. The bounds come from {@code irpft solve} on the results folder, and from the
 * stored policies that the study's planners use.
 */
final class CertifiedIntervals {
    private static final List<String> SOLVER_SECTIONS = List.of("planner.", "planner.bounds.", "planner.leaf.");

    private CertifiedIntervals() {}

    /** Returns a sentence for each problem of the study about which something is proved. */
    static List<String> lines(ResultsFolder folder, Manifest manifest) {
        StoredBounds stored;
        try {
            stored = StoredBounds.read(folder);
        } catch (InputException unreadable) {
            return List.of("There is no certified interval: " + unreadable.getMessage());
        }
        Map<List<Object>, List<Manifest.Entry>> groups = new LinkedHashMap<>();
        for (Manifest.Entry variant : manifest.variants()) {
            Map<String, String> settings = variant.settings();
            List<Object> episodes = List.of(StoredBounds.problemSettings(settings), steps(settings), obstacle(variant));
            groups.computeIfAbsent(episodes, unused -> new ArrayList<>()).add(variant);
        }
        List<String> lines = new ArrayList<>();
        for (List<Manifest.Entry> group : groups.values()) {
            String subject = groups.size() == 1
                    ? ""
                    : " for the episodes of "
                            + manifest.describe(manifest.variants().indexOf(group.get(0)));
            line(folder, stored, group, subject).ifPresent(lines::add);
        }
        return lines.stream().distinct().toList();
    }

    private static Optional<String> line(
            ResultsFolder folder, StoredBounds stored, List<Manifest.Entry> group, String subject) {
        Map<String, String> settings = group.get(0).settings();
        List<String> policies = group.stream()
                .flatMap(variant -> solverSections(variant.settings())
                        .map(section -> variant.settings().getOrDefault(section + "policy", "")))
                .distinct()
                .toList();
        int steps = steps(settings);
        Optional<ValueInterval> proved = Stream.concat(
                        stored.of(settings).stream(),
                        policies.stream()
                                .filter(policy -> policy.startsWith("sha256:"))
                                .flatMap(policy -> folder.input(policy).flatMap(CertifiedValue::statedIn).stream()))
                .map(value -> value.forSteps(steps))
                .reduce((one, other) ->
                        new ValueInterval(Math.max(one.lower(), other.lower()), Math.min(one.upper(), other.upper())));
        Optional<String> obstacle = obstacle(group.get(0));
        if (proved.isEmpty()) {
            return policies.isEmpty() || obstacle.isPresent()
                    ? Optional.empty()
                    : Optional.of(
                            "To add a certified interval for the best possible score, run irpft solve on this folder.");
        }
        if (obstacle.isPresent()) {
            return Optional.of("The solver's bounds are not shown" + subject + ", because " + obstacle.get() + ".");
        }
        return Optional.of(
                "Certified interval" + subject + ": the best possible mean discounted return in " + steps
                        + " steps is between " + proved.get().lowerText() + " and "
                        + proved.get().upperText()
                        + ". This is a proved bound and not a confidence interval; a measured mean can exceed it by sampling error.");
    }

    private static Stream<String> solverSections(Map<String, String> settings) {
        return SOLVER_SECTIONS.stream().filter(section -> "sarsop".equals(settings.get(section + "type")));
    }

    private static int steps(Map<String, String> settings) {
        return Integer.parseInt(settings.getOrDefault("steps", "0"));
    }

    /** Returns why the solver's bounds say nothing about a variant's score. */
    private static Optional<String> obstacle(Manifest.Entry variant) {
        Map<String, String> settings = variant.settings();
        if (!variant.score().equals(ScoreColumn.of(Score.DISCOUNTED_RETURN).name())) {
            return Optional.of("the score is not the discounted return");
        }
        if (settings.keySet().stream().anyMatch(key -> key.startsWith("world."))) {
            return Optional.of("the true world differs from the model that was solved");
        }
        boolean countsEntropy = !"none".equals(settings.get("reward.estimator"))
                && Stream.of("reward.entropy-weight", "reward.information-gain")
                        .anyMatch(key -> Double.parseDouble(settings.getOrDefault(key, "0")) != 0);
        return countsEntropy ? Optional.of("the reward has entropy terms") : Optional.empty();
    }
}
