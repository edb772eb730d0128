package org.irpft.experiments.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import org.irpft.api.internal.Text;
import org.irpft.core.Likelihood;
import org.irpft.core.experience.Estimate;
import org.irpft.core.experience.Support;
import org.irpft.core.experience.Weighting;
import org.irpft.experiments.internal.dataset.Dataset;
import org.irpft.experiments.internal.io.Table;
import org.irpft.experiments.internal.io.TextLines;
import org.irpft.experiments.internal.run.Heartbeat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "estimate",
        description = "Estimate the value of a belief from recorded trajectories, without planning.")
final class EstimateCommand extends BaseCommand {

    @CommandLine.Parameters(paramLabel = "DATASET", description = "A JSON Lines file of trajectories.")
    Path file;

    @Option(
            names = "--belief",
            paramLabel = "JSON_OR_FILE",
            description =
                    "The belief, as a list of equally weighted states; by default it is drawn from the initial belief.")
    @Nullable
    String belief;

    @Option(names = "--action", paramLabel = "JSON", description = "Ask for Q(b, a) instead of V(b). May be repeated.")
    List<String> actions = new ArrayList<>();

    @Option(
            names = "--horizon",
            paramLabel = "N",
            description =
                    "The number of steps that the value covers; by default the length of the dataset's trajectories.")
    @Nullable
    Integer horizon;

    @Option(
            names = "--every-step",
            description = "Also start trajectories at each later step that leaves room for the horizon.")
    boolean everyStep;

    @Option(
            names = "--draws",
            paramLabel = "N",
            description = "How often the policy's first action is drawn to estimate V(b); by default 64.")
    int draws = 64;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the random draws; by default 1.")
    long seed = 1;

    @Override
    public Integer call() {
        Heartbeat heartbeat = new Heartbeat(err(), Duration.ofMillis(Long.getLong("irpft.heartbeat", 2000)));
        Dataset<?, ?, ?> dataset = Dataset.read(
                file,
                catalog(),
                new Dataset.Reading(horizon == null ? OptionalInt.empty() : OptionalInt.of(horizon), everyStep),
                count -> heartbeat.beat(() -> "read " + count + " trajectories"));
        if (dataset.repeats() > 0) {
            err().println(
                            "irpft: " + dataset.repeats()
                                    + " trajectories repeat earlier ones; if the joined datasets were recorded with one seed, the support is overstated");
        }
        String beliefJson = belief == null || belief.strip().startsWith("[")
                ? belief
                : TextLines.readAll(Path.of(belief), Dataset.LONGEST_LINE);
        List<List<String>> rows = new ArrayList<>();
        Set<Support> supports = new HashSet<>();
        dataset.ask(beliefJson, actions, between("--draws", draws, 1, 10_000), seed)
                .forEach((name, query) -> {
                    for (Weighting weighting : List.of(Weighting.MIS, Weighting.IS)) {
                        Estimate estimate = query.estimate(
                                weighting, share -> heartbeat.beat(() -> name + ": " + Math.round(100 * share) + " %"));
                        rows.add(List.of(
                                name,
                                Text.key(weighting.name()),
                                estimate.value().isPresent()
                                        ? number(estimate.value().getAsDouble())
                                        : "-",
                                number(estimate.unnormalised()),
                                String.format(Locale.ROOT, "%.1f", estimate.effectiveSampleSize()),
                                number(estimate.totalWeight()),
                                Text.key(estimate.support().name())));
                    }
                    supports.add(query.estimate().support());
                });
        out().println(dataset.describe() + "\n");
        out().println(new Table(
                        List.of(
                                "query",
                                "estimator",
                                "value",
                                "unnormalised",
                                "effective_sample_size",
                                "total_weight",
                                "support"),
                        rows)
                .toText());
        if (supports.contains(Support.NONE)) {
            out().println(
                            "\nSupport none: no stored trajectory is like the query, so the importance weights are negligible and the answer means nothing.");
        }
        if (supports.contains(Support.THIN)) {
            out().println(
                            "\nSupport thin: few trajectories carry the answer. Record more trajectories, or record with fewer particles"
                                    + (dataset.likelihood() == Likelihood.MIXTURE
                                            ? "."
                                            : " or with --likelihood mixture."));
        }
        return SUCCESS;
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%.5g", value);
    }
}
