package org.irpft.experiments.internal.catalog;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.irpft.api.spi.FilterProvider;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.api.spi.Provider;
import org.irpft.experiments.internal.config.Binder;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.config.Records;
import org.irpft.experiments.internal.config.Slot;
import org.irpft.experiments.internal.config.YamlWriter;
import org.irpft.experiments.internal.io.Names;

/** Holds the providers of one kind, by name. */
public final class ProviderRegistry<T extends Provider<?>> {
    /** The keys of the section {@code filter} that do not belong to the provider of the filter. */
    public static final List<String> FILTER_KEYS = List.of("type", "particles", "on-depletion", "rejuvenate");

    private static final List<String> RESERVED_KEYS = List.of("type", "label", "reward");

    private final String kind;
    private final Map<String, T> providers = new TreeMap<>();

    private final Binder binder;
    private boolean hasPlugins;

    ProviderRegistry(String kind, Binder binder) {
        this.binder = binder;
        this.kind = kind;
    }

    /** Adds a provider. Built-in providers are added first, and a plugin's provider of the same name replaces them. */
    void add(T provider, PluginPath plugins, Consumer<String> notices) {
        Optional<T> earlier = find(provider.name());
        if (earlier.isPresent()
                && plugins.offers(provider.getClass())
                && !plugins.offers(earlier.get().getClass())) {
            providers.remove(earlier.get().name());
            notices.accept("the " + kind + " '" + provider.name() + "' of " + PluginPath.locate(provider.getClass())
                    + " takes the place of the built-in one");
        } else if (earlier.isPresent()) {
            throw new IllegalArgumentException("it repeats the " + kind + " name '" + provider.name() + "' of "
                    + PluginPath.locate(earlier.get().getClass()));
        }
        if (plugins.offers(provider.getClass())) {
            hasPlugins = true;
            Records.requireSupported(provider.defaults());
            List<String> reserved = provider instanceof PlannerProvider
                    ? RESERVED_KEYS
                    : provider instanceof FilterProvider ? FILTER_KEYS : List.of("type");
            if (Names.same(provider.name(), "none")
                    || !Collections.disjoint(
                            reserved, Slot.keys(provider.defaults().getClass()))) {
                throw new IllegalArgumentException("the name none and the keys " + reserved + " are reserved");
            }
        }
        providers.put(provider.name(), provider);
    }

    public Binder binder() {
        return binder;
    }

    public String kind() {
        return kind;
    }

    public Collection<T> all() {
        return providers.values();
    }

    public Set<String> names() {
        return providers.keySet();
    }

    public Optional<T> find(String typed) {
        for (T provider : providers.values()) {
            if (Names.same(typed, provider.name())) {
                return Optional.of(provider);
            }
        }
        return Optional.empty();
    }

    /** Returns the provider that a component's key {@code type} names. */
    public T named(Node.Mapping component, String path) {
        Node type = component
                .get("type")
                .orElseThrow(() -> component
                        .origin()
                        .error(path + ".type", "the key is missing; " + Names.suggest("?".repeat(9), names())));
        String name = YamlWriter.inline(type);
        return find(name)
                .orElseThrow(() -> type.origin()
                        .error(
                                path + ".type",
                                "unknown " + kind + " '" + Names.shorten(name) + "'; " + Names.suggest(name, names())
                                        + (hasPlugins ? "" : ". A plugin needs --plugins")));
    }
}
