package org.irpft.experiments.internal.catalog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.irpft.api.spi.EstimatorProvider;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.experiments.internal.InputException;

/** The providers of the product and of the plugins given. */
public final class Catalog {
    private final ClassLoader loader;
    private final List<Path> pluginEntries;
    private final List<String> notices = new ArrayList<>();
    private final Shelf<ProblemProvider<?>> problems = new Shelf<>("problem");
    private final Shelf<EstimatorProvider<?>> estimators = new Shelf<>("estimator");
    private final Shelf<PlannerProvider<?>> planners = new Shelf<>("planner");

    /** Loads the built-in providers, and those in these jars and folders. */
    public Catalog(List<Path> plugins) {
        PluginPath path = PluginPath.of(plugins);
        pluginEntries = path.entries();
        loader = path.open(Catalog.class.getClassLoader());
        load(ProblemProvider.class, provider -> problems.add(provider, path, notices::add));
        load(EstimatorProvider.class, provider -> estimators.add(provider, path, notices::add));
        load(PlannerProvider.class, provider -> planners.add(provider, path, notices::add));
    }

    private <T> void load(Class<T> service, Consumer<T> shelve) {
        ServiceLoader.load(service, loader).stream().forEach(entry -> {
            try {
                shelve.accept(entry.get());
            } catch (ServiceConfigurationError | LinkageError | IllegalArgumentException broken) {
                Throwable cause = broken.getCause() == null ? broken : broken.getCause();
                throw new InputException(PluginPath.locate(entry.type()) + ": the provider "
                        + entry.type().getName() + " cannot be used: "
                        + (cause instanceof IllegalArgumentException ? cause.getMessage() : cause));
            }
        });
    }

    /** Which built-in components gave way to plugins. */
    public List<String> notices() {
        return notices;
    }

    public ClassLoader loader() {
        return loader;
    }

    /** The jars and class folders of the plugins, dependencies included. */
    public List<Path> pluginEntries() {
        return pluginEntries;
    }

    public Shelf<ProblemProvider<?>> problems() {
        return problems;
    }

    public Shelf<EstimatorProvider<?>> estimators() {
        return estimators;
    }

    public Shelf<PlannerProvider<?>> planners() {
        return planners;
    }
}
