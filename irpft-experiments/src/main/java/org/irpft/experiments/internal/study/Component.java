package org.irpft.experiments.internal.study;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.ModelException;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.Text;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.api.spi.Provider;
import org.irpft.experiments.internal.catalog.ProviderRegistry;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.config.Origin;
import org.irpft.experiments.internal.config.Records;
import org.irpft.experiments.internal.io.InputException;

/**
 * A provider with its parameters.
 *
 * @param parameters a record of the same class as the provider's defaults
 * @param path the dotted key under which the component is written
 */
public record Component<T extends Provider<?>>(T provider, Record parameters, Origin origin, String path) {
    /** Reads {@code name} or {@code {type: name, ...}}. */
    public static <T extends Provider<?>> Component<T> bind(Node node, ProviderRegistry<T> registry, String path) {
        Node.Mapping mapping = Node.Mapping.ofComponent(node, path);
        T provider = registry.named(mapping, path);
        return new Component<>(
                provider, registry.binder().read(mapping, provider.defaults(), path, "type"), node.origin(), path);
    }

    /** Makes the problem that a component names. */
    public static Pomdp<?, ?, ?> problem(Component<ProblemProvider<?>> component) {
        return component.blame(() -> component.create(component.provider()));
    }

    /** Makes the true world in which an agent with this model acts. Both components have the same provider. */
    public static Pomdp<?, ?, ?> world(Component<ProblemProvider<?>> world, Component<ProblemProvider<?>> model) {
        return world.blame(() -> world.createWorld(world.provider(), model));
    }

    private <P extends Record> Pomdp<?, ?, ?> createWorld(ProblemProvider<P> owner, Component<?> model) {
        return owner.createWorld(parametersOf(owner), model.parametersOf(owner));
    }

    private <P extends Record> Pomdp<?, ?, ?> create(ProblemProvider<P> owner) {
        return owner.create(parametersOf(owner));
    }

    /** Returns the component's type and all its parameters. */
    public Node.Mapping toNode() {
        Map<String, Node> entries = new LinkedHashMap<>(Map.of("type", Node.Scalar.of(provider.name())));
        entries.putAll(Records.toNode(parameters).entries());
        return new Node.Mapping(entries, origin);
    }

    /** Calls the provider. If the provider throws, the error names the component's place in the file. */
    public <R> R blame(Supplier<R> creation) {
        try {
            return requireNonNull(creation.get(), "create returned null");
        } catch (InputException blamed) {
            throw blamed;
        } catch (MissingCapabilityException | IllegalArgumentException | ModelException refusal) {
            throw new Refusal(this, refusal);
        } catch (RuntimeException | LinkageError broken) {
            throw origin.error(path, provider.name() + " could not be made: " + Text.thrown(broken));
        }
    }

    /** Returns the parameters, with the type that their provider declares. */
    @SuppressWarnings("unchecked")
    public <P extends Record> P parametersOf(Provider<P> owner) {
        return (P) owner.defaults().getClass().cast(parameters);
    }
}
