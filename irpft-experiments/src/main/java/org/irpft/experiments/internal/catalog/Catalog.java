package org.irpft.experiments.internal.catalog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.irpft.api.internal.Text;
import org.irpft.api.spi.EstimatorProvider;
import org.irpft.api.spi.InputFile;
import org.irpft.api.spi.PartProvider;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.core.parts.BackupProvider;
import org.irpft.core.parts.BoundsProvider;
import org.irpft.core.parts.ChoiceProvider;
import org.irpft.core.parts.DistanceProvider;
import org.irpft.core.parts.KeyProvider;
import org.irpft.core.parts.LeafProvider;
import org.irpft.core.parts.ProposalProvider;
import org.irpft.core.parts.SelectionProvider;
import org.irpft.experiments.internal.config.Binder;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.config.Sources;
import org.irpft.experiments.internal.io.InputException;

/** The providers of the product and of the plugins given. */
public final class Catalog implements Sources {
    /** The kinds of part that the built-in planners have. A plugin's planner may bring more. */
    static final List<Class<?>> PART_KINDS = List.of(
            SelectionProvider.class,
            ProposalProvider.class,
            LeafProvider.class,
            BackupProvider.class,
            ChoiceProvider.class,
            DistanceProvider.class,
            KeyProvider.class,
            BoundsProvider.class);

    private final PluginPath path;
    private final InputFiles files = new InputFiles();
    private final Binder binder = new Binder(this);
    private final Map<Class<?>, ProviderRegistry<PartProvider<?>>> parts = new LinkedHashMap<>();
    private final ClassLoader loader;
    private final List<Path> pluginEntries;
    private final List<String> notices = new ArrayList<>();
    private final ProviderRegistry<ProblemProvider<?>> problems = new ProviderRegistry<>("problem", binder);
    private final ProviderRegistry<EstimatorProvider<?>> estimators = new ProviderRegistry<>("estimator", binder);
    private final ProviderRegistry<PlannerProvider<?>> planners = new ProviderRegistry<>("planner", binder);

    /** Loads the built-in providers, and those in these jars and folders. */
    public Catalog(List<Path> plugins) {
        path = PluginPath.of(plugins);
        pluginEntries = path.entries();
        loader = path.open(Catalog.class.getClassLoader());
        load(ProblemProvider.class, provider -> problems.add(provider, path, notices::add));
        load(EstimatorProvider.class, provider -> estimators.add(provider, path, notices::add));
        load(PlannerProvider.class, provider -> planners.add(provider, path, notices::add));
        PART_KINDS.forEach(this::shelfOf);
    }

    private synchronized ProviderRegistry<PartProvider<?>> shelfOf(Class<?> kind) {
        return parts.computeIfAbsent(kind, unused -> {
            ProviderRegistry<PartProvider<?>> shelf = new ProviderRegistry<>(
                    Text.key(kind.getSimpleName().replaceFirst("Provider$", "")).replace('-', ' '), binder);
            load(kind, provider -> shelf.add((PartProvider<?>) provider, path, notices::add));
            return shelf;
        });
    }

    @Override
    public PartProvider<?> named(Class<?> kind, Node.Mapping part, String key) {
        return shelfOf(kind).named(part, key);
    }

    @Override
    public List<String> names(Class<?> kind) {
        return List.copyOf(shelfOf(kind).names());
    }

    @Override
    public InputFile file(Node.Scalar name, String key) {
        return files.find(name, key);
    }

    public InputFiles files() {
        return files;
    }

    /** A shelf for each kind of part. */
    public synchronized List<ProviderRegistry<PartProvider<?>>> parts() {
        return List.copyOf(parts.values());
    }

    /** One that finds parts and files here. */
    public Binder binder() {
        return binder;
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

    /** The jar or folder of the command line itself. */
    public static Path productLocation() {
        return Path.of(PluginPath.locate(Catalog.class));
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

    public ProviderRegistry<ProblemProvider<?>> problems() {
        return problems;
    }

    public ProviderRegistry<EstimatorProvider<?>> estimators() {
        return estimators;
    }

    public ProviderRegistry<PlannerProvider<?>> planners() {
        return planners;
    }
}
