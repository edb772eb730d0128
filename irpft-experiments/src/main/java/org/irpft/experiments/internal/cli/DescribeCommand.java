package org.irpft.experiments.internal.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.irpft.api.internal.Text;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.api.spi.Provider;
import org.irpft.experiments.internal.catalog.BundledStudies;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.catalog.ProviderRegistry;
import org.irpft.experiments.internal.config.Records;
import org.irpft.experiments.internal.config.Scalars;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.io.Names;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(name = "describe", description = "Show a component's parameters and defaults, or a bundled study's file.")
final class DescribeCommand extends BaseCommand {
    @CommandLine.Parameters(paramLabel = "NAME", description = "A name from irpft list.")
    String name;

    @Override
    public Integer call() {
        Catalog catalog = catalog();
        List<ProviderRegistry<?>> registries = Stream.<ProviderRegistry<?>>concat(
                        Stream.of(catalog.problems(), catalog.planners(), catalog.estimators()),
                        catalog.parts().stream())
                .toList();
        String components = registries.stream()
                .flatMap(registry ->
                        registry.find(name).map(provider -> describe(registry.kind(), provider, catalog)).stream())
                .collect(Collectors.joining("\n"));
        Optional<String> study = BundledStudies.find(name).map(BundledStudies::text);
        if (components.isEmpty() && study.isEmpty()) {
            List<String> known = Stream.concat(
                            registries.stream().flatMap(registry -> registry.names().stream()),
                            BundledStudies.NAMES.stream())
                    .distinct()
                    .toList();
            throw new InputException("nothing is called '" + Names.shorten(name) + "'; " + Names.suggest(name, known));
        }
        // If a study has the same name, the component is printed as a comment, so that the output can be saved and run.
        out().print(study.map(
                        text -> components.replaceAll("(?m)^(?=.)", "# ") + (components.isEmpty() ? "" : "\n") + text)
                .orElse(components));
        return SUCCESS;
    }

    private static String describe(String kind, Provider<?> provider, Catalog catalog) {
        String defaults = provider instanceof ProblemProvider<?> problem
                ? "Studies of this problem default to steps: " + problem.steps() + ", reward.estimator: "
                        + problem.estimator()
                        + ", reward.entropy-weight: " + Scalars.format(problem.entropyWeight())
                        + (problem.informationGain() == 0
                                ? ""
                                : ", reward.information-gain: " + Scalars.format(problem.informationGain()))
                        + (problem.entropyAxes().isEmpty() ? "" : ", reward.entropy-axes: " + problem.entropyAxes())
                        + ", score: "
                        + Text.key(problem.score().name()) + "\n"
                : "";
        return provider.name() + " (" + kind + "): " + provider.description() + "\n"
                + Records.describe(provider.defaults(), catalog) + defaults;
    }
}
