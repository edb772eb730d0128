package org.irpft.experiments.internal.study;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.FilterProvider;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.Part;
import org.irpft.api.spi.PartProvider;
import org.irpft.core.OnDepletion;
import org.irpft.core.internal.Limits;
import org.irpft.core.internal.filter.Filters;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.catalog.ProviderRegistry;
import org.irpft.experiments.internal.config.Binder;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.config.Origin;
import org.irpft.experiments.internal.config.Records;
import org.irpft.experiments.internal.config.Scalars;
import org.irpft.experiments.internal.config.YamlWriter;
import org.irpft.experiments.internal.io.Names;

/**
 * The section {@code filter}: how the agent keeps its belief.
 *
 * @param type the provider of the filter; empty for the built-in particle filter
 */
public record AgentFilter(
        Optional<Component<PartProvider<?>>> type, int particles, OnDepletion onDepletion, boolean rejuvenate) {
    public static final String PARTICLES = "particles";

    private static final String PATH = "filter";

    private record SharedKeys(
            @Parameter(doc = "the number of particles", min = 1, max = Limits.PARTICLES)
            int particles,

            OnDepletion onDepletion,
            boolean rejuvenate) {}

    /** Reads the section, which may be just the name of a filter. */
    static AgentFilter bind(Node section, String defaultType, int defaultParticles, Catalog catalog) {
        Node.Mapping keys = keysOf(section);
        Node.Mapping typed =
                keys.get("type").isPresent() ? keys : keys.with("type", new Node.Scalar(defaultType, section.origin()));
        String[] others = ProviderRegistry.FILTER_KEYS.toArray(String[]::new);
        String name = YamlWriter.inline(typed.get("type").orElseThrow());
        Optional<Component<PartProvider<?>>> type = Optional.empty();
        if (!Names.same(name, PARTICLES)
                || catalog.filters().find(name).filter(catalog::isPlugin).isPresent()) {
            PartProvider<?> provider = catalog.filters().named(typed, PATH);
            type = Optional.of(new Component<>(
                    provider,
                    catalog.binder().read(typed, provider.defaults(), PATH, others),
                    section.origin(),
                    PATH + ".type"));
        }
        SharedKeys shared = Binder.bind(
                type.isEmpty() ? keys : keys.keep(ProviderRegistry.FILTER_KEYS::contains),
                new SharedKeys(defaultParticles, OnDepletion.RECOVER, false),
                PATH,
                "type");
        return new AgentFilter(type, shared.particles(), shared.onDepletion(), shared.rejuvenate());
    }

    /** Returns whether the section names its filter. */
    static boolean namesType(Node section) {
        return keysOf(section).get("type").isPresent();
    }

    private static Node.Mapping keysOf(Node section) {
        if (section instanceof Node.Sequence) {
            // The values of the shared keys may be given as a list, as those of any record may.
            return Records.toNode(Binder.bind(section, new SharedKeys(1, OnDepletion.RECOVER, false), PATH));
        }
        if (section instanceof Node.Scalar scalar
                && Scalars.number(scalar.text()).isPresent()) {
            throw section.origin()
                    .error(
                            PATH,
                            "expected the name of a filter, or keys; for the number of particles, write {particles: "
                                    + scalar.text() + "}");
        }
        return YamlWriter.inline(section).isEmpty()
                ? new Node.Mapping(Map.of(), section.origin())
                : Node.Mapping.ofComponent(section, PATH);
    }

    public String name() {
        return type.map(chosen -> chosen.provider().name()).orElse(PARTICLES);
    }

    /** Returns the objective with this filter. Agents and searches take their filter from their objective. */
    public <S, A, O> Objective<S, A, O> attachTo(Objective<S, A, O> objective) {
        return type.map(chosen -> chosen.blame(() -> Filters.apply(
                        objective,
                        Part.<FilterProvider<?>>of((FilterProvider<?>) chosen.provider(), chosen.parameters()))))
                .orElse(objective);
    }

    /** Returns whether the beliefs of this filter have an entropy in closed form. */
    boolean hasExactEntropy(Pomdp<?, ?, ?> problem) {
        return type.filter(chosen -> chosen.blame(() -> Filters.hasExactEntropy(attachTo(Objective.of(problem)))))
                .isPresent();
    }

    /** Returns the section. The particle filter's type is left out, so its settings are those that earlier releases stored. */
    Node.Mapping toNode() {
        Map<String, Node> entries = new LinkedHashMap<>(
                type.map(chosen -> chosen.toNode().entries()).orElse(Map.of()));
        entries.putAll(Records.toNode(new SharedKeys(particles, onDepletion, rejuvenate))
                .entries());
        return new Node.Mapping(entries, Origin.DEFAULT);
    }
}
