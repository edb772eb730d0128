package org.irpft.experiments.internal.cli;

import org.irpft.api.spi.Provider;
import org.irpft.experiments.internal.catalog.BundledStudies;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.catalog.ProviderRegistry;
import picocli.CommandLine.Command;

@Command(
        name = "list",
        description = "Show the problems, planners, estimators, filters, parts of planners and bundled studies.")
final class ListCommand extends BaseCommand {
    @Override
    public Integer call() {
        Catalog catalog = catalog();
        show("Problems", catalog.problems());
        show("Planners", catalog.planners());
        show("Estimators", catalog.estimators());
        show("Filters", catalog.filters());
        catalog.parts().stream()
                .filter(registry -> !registry.equals(catalog.filters()))
                .forEach(registry -> show("Parts: " + registry.kind(), registry));
        out().println("Studies");
        for (String name : BundledStudies.NAMES) {
            show(name, BundledStudies.description(name));
        }
        return SUCCESS;
    }

    private void show(String heading, ProviderRegistry<?> registry) {
        out().println(heading);
        for (Provider<?> provider : registry.all()) {
            show(provider.name(), provider.description());
        }
        out().println();
    }

    private void show(String name, String description) {
        out().append("  ")
                .append(name)
                .append(" ".repeat(Math.max(2, 23 - name.length())))
                .println(description);
    }
}
