package org.irpft.experiments.internal.catalog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.Text;
import org.irpft.api.spi.EstimatorProvider;
import org.irpft.api.spi.FilterProvider;
import org.irpft.api.spi.InputFile;
import org.irpft.api.spi.MetricProvider;
import org.irpft.api.spi.PartProvider;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.api.spi.Provider;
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

/** Holds the built-in providers and the providers of the plugins. */
public final class Catalog implements Sources {
    /** The kinds of part that the built-in components use. A plugin's planner may declare further kinds. */
    static final List<Class<?>> PART_KINDS = List.of(
            SelectionProvider.class,
            ProposalProvider.class,
            LeafProvider.class,
            BackupProvider.class,
            ChoiceProvider.class,
            DistanceProvider.class,
            KeyProvider.class,
            BoundsProvider.class,
            FilterProvider.class,
            MetricProvider.class);

    private final PluginPath path;
    private final InputFiles files = new InputFiles();
    private final Map<List<Object>, Pomdp<?, ?, ?>> examined = new HashMap<>();
    private final Binder binder = new Binder(this);
    private final Map<Class<?>, ProviderRegistry<PartProvider<?>>> parts = new LinkedHashMap<>();
    private final ClassLoader loader;
    private final List<Path> pluginEntries;
    private final List<String> notices = new ArrayList<>();
    private final ProviderRegistry<ProblemProvider<?>> problems = new ProviderRegistry<>("problem", binder);
    private final ProviderRegistry<EstimatorProvider<?>> estimators = new ProviderRegistry<>("estimator", binder);
    private final ProviderRegistry<PlannerProvider<?>> planners = new ProviderRegistry<>("planner", binder);

    /** Loads the built-in providers, and the providers in these jars and folders. */
    public Catalog(List<Path> plugins) {
        path = PluginPath.of(plugins);
        pluginEntries = path.entries();
        loader = path.open(Catalog.class.getClassLoader());
        load(ProblemProvider.class, provider -> problems.add(provider, path, notices::add));
        load(EstimatorProvider.class, provider -> estimators.add(provider, path, notices::add));
        load(PlannerProvider.class, provider -> planners.add(provider, path, notices::add));
        PART_KINDS.forEach(this::registryOf);
    }

    private synchronized ProviderRegistry<PartProvider<?>> registryOf(Class<?> kind) {
        return parts.computeIfAbsent(kind, unused -> {
            ProviderRegistry<PartProvider<?>> registry = new ProviderRegistry<>(
                    Text.key(kind.getSimpleName().replaceFirst("Provider$", "")).replace('-', ' '), binder);
            load(kind, provider -> registry.add((PartProvider<?>) provider, path, notices::add));
            return registry;
        });
    }

    @Override
    public PartProvider<?> named(Class<?> kind, Node.Mapping part, String key) {
        return registryOf(kind).named(part, key);
    }

    @Override
    public List<String> names(Class<?> kind) {
        return List.copyOf(registryOf(kind).names());
    }

    @Override
    public InputFile file(Node.Scalar name, String key) {
        return files.find(name, key);
    }

    public ProviderRegistry<PartProvider<?>> filters() {
        return registryOf(FilterProvider.class);
    }

    /** Returns an instance of a problem whose capabilities decide a study's defaults. It is made once, and plays no episode. */
    public synchronized Pomdp<?, ?, ?> examined(
            ProblemProvider<?> provider, Record parameters, Supplier<Pomdp<?, ?, ?>> creation) {
        return examined.computeIfAbsent(List.of(provider, parameters), key -> creation.get());
    }

    /** Returns whether a provider comes from a plugin. */
    public boolean isPlugin(Provider<?> provider) {
        return path.offers(provider.getClass());
    }

    public InputFiles files() {
        return files;
    }

    /** Returns a registry for each kind of part. */
    public synchronized List<ProviderRegistry<PartProvider<?>>> parts() {
        return List.copyOf(parts.values());
    }

    /** Returns a binder that looks up parts and files in this catalog. */
    public Binder binder() {
        return binder;
    }

    private <T> void load(Class<T> service, Consumer<T> register) {
        ServiceLoader.load(service, loader).stream().forEach(entry -> {
            try {
                register.accept(entry.get());
            } catch (ServiceConfigurationError | LinkageError | IllegalArgumentException broken) {
                Throwable cause = broken.getCause() == null ? broken : broken.getCause();
                throw new InputException(PluginPath.locate(entry.type()) + ": the provider "
                        + entry.type().getName() + " cannot be used: "
                        + (cause instanceof IllegalArgumentException ? cause.getMessage() : cause));
            }
        });
    }

    /** Returns the jar or folder from which irpft itself runs. */
    public static Path productLocation() {
        return Path.of(PluginPath.locate(Catalog.class));
    }

    /** Returns a notice for each built-in component that a plugin has replaced. */
    public List<String> notices() {
        return notices;
    }

    public ClassLoader loader() {
        return loader;
    }

    /** Returns the jars and class folders of the plugins and their dependencies. */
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
