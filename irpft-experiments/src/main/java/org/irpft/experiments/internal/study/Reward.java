package org.irpft.experiments.internal.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.irpft.api.EntropyEstimator;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.EstimatorProvider;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.config.Binder;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.config.Origin;
import org.irpft.experiments.internal.config.Records;
import org.irpft.experiments.internal.config.YamlWriter;
import org.irpft.experiments.internal.io.InputException;

/**
 * The entropy terms of a reward. With no estimator there are none, whatever the weights are.
 *
 * @param entropyAxes absent if neither the problem nor the file chooses axes, so that such a reward is written as earlier
 *     releases wrote it
 */
public record Reward(
        Optional<Component<EstimatorProvider<?>>> estimator,
        double entropyWeight,
        double informationGain,
        boolean discountInformation,
        Optional<List<String>> entropyAxes) {
    private static final String AXES = "entropy-axes";

    private record Written(
            Optional<Node> estimator,
            double entropyWeight,
            double informationGain,
            boolean discountInformation,
            Optional<Node> entropyAxes) {}

    /** Returns the problem's default reward. */
    public static Reward defaultOf(Component<ProblemProvider<?>> problem, Catalog catalog) {
        return new Reward(
                estimator(
                        new Node.Scalar(problem.provider().estimator(), problem.origin()), catalog, "reward.estimator"),
                problem.provider().entropyWeight(),
                problem.provider().informationGain(),
                false,
                Optional.of(problem.provider().entropyAxes()).filter(axes -> !axes.isEmpty()));
    }

    /** Returns whether the reward has an entropy term. */
    boolean countsEntropy() {
        return estimator.isPresent() && (entropyWeight != 0 || informationGain != 0);
    }

    /** Returns the objective of a problem under this reward. */
    public <S, A, O> Objective<S, A, O> objective(Pomdp<S, A, O> model, Component<?> problem) {
        Objective<S, A, O> plain = problem.blame(() -> Objective.of(model));
        return estimator
                .map(chosen -> {
                    Objective<S, A, O> whole = chosen.blame(() -> estimated(plain, chosen, chosen.provider()))
                            .withEntropyWeight(entropyWeight)
                            .withInformationGain(informationGain);
                    Objective<S, A, O> weighted = entropyAxes
                            .map(axes -> new Component<>(
                                            chosen.provider(), chosen.parameters(), chosen.origin(), "reward." + AXES)
                                    .blame(() -> whole.withEntropyAxes(axes)))
                            .orElse(whole);
                    return discountInformation ? weighted.withDiscountedInformation() : weighted;
                })
                .orElse(plain);
    }

    private static <P extends Record, S, A, O> Objective<S, A, O> estimated(
            Objective<S, A, O> plain, Component<?> estimator, EstimatorProvider<P> provider) {
        return plain.withEstimator(model -> provider.create(estimator.parametersOf(provider), model));
    }

    /** Returns this reward with the changes that a section {@code reward} makes. */
    Reward with(Node section, Catalog catalog, String path) {
        Written written = Binder.bind(
                section,
                new Written(Optional.empty(), entropyWeight, informationGain, discountInformation, Optional.empty()),
                path);
        if (estimator.isEmpty()
                && written.estimator().isEmpty()
                && (written.entropyWeight() != entropyWeight || written.informationGain() != informationGain)) {
            throw section.origin()
                    .error(
                            path + ".estimator",
                            "an entropy term needs an estimator; choose one of "
                                    + String.join(", ", catalog.estimators().names()));
        }
        return new Reward(
                written.estimator()
                        .map(node -> estimator(inheritType(node), catalog, path + ".estimator"))
                        .orElse(estimator),
                written.entropyWeight(),
                written.informationGain(),
                written.discountInformation(),
                written.entropyAxes()
                        .map(node -> axes(node, path + "." + AXES))
                        .filter(axes -> !axes.isEmpty() || entropyAxes.isPresent())
                        .or(() -> entropyAxes));
    }

    /** Reads a list of names, a single name, or the word "none" for the whole state. */
    private static List<String> axes(Node node, String path) {
        if (node instanceof Node.Scalar scalar) {
            return scalar.meansNone() || scalar.text().isEmpty() ? List.of() : List.of(scalar.text());
        }
        if (node instanceof Node.Sequence list && list.items().stream().allMatch(Node.Scalar.class::isInstance)) {
            return list.items().stream().map(YamlWriter::inline).toList();
        }
        throw node.origin().error(path, "expected the names of axes, such as [x, y]");
    }

    Reward withEstimator(String name, Origin origin, Catalog catalog) {
        return new Reward(
                estimator(new Node.Scalar(name, origin), catalog, "reward.estimator"),
                entropyWeight,
                informationGain,
                discountInformation,
                entropyAxes);
    }

    /** Returns false if the estimator takes a belief's entropy in closed form. */
    <S, A, O> boolean needsParticles(Pomdp<S, A, O> model) {
        try {
            return estimator
                    .flatMap(chosen -> chosen.blame(() -> estimated(Objective.of(model), chosen, chosen.provider()))
                            .newEstimator())
                    .map(EntropyEstimator::needsParticles)
                    .orElse(true);
        } catch (InputException unusable) {
            // The refusal is raised when a variant that uses this estimator is wired.
            return true;
        }
    }

    private Node inheritType(Node node) {
        return node instanceof Node.Mapping keys && keys.get("type").isEmpty() && estimator.isPresent()
                ? keys.with("type", Node.Scalar.of(estimator.get().provider().name()))
                : node;
    }

    private static Optional<Component<EstimatorProvider<?>>> estimator(Node node, Catalog catalog, String path) {
        Map<String, Node> keys = Node.Mapping.ofComponent(node, path).entries();
        boolean none = keys.size() == 1 && keys.get("type") instanceof Node.Scalar type && type.meansNone();
        return none ? Optional.empty() : Optional.of(Component.bind(node, catalog.estimators(), path));
    }

    /**
     * Returns the section that gives this reward. An estimator with default parameters may be written as its name
     * alone, so that a user can replace it with one word.
     */
    public Node.Mapping toNode(boolean spellOutDefaults) {
        Node named = estimator
                .<Node>map(chosen -> !spellOutDefaults
                                && chosen.parameters().equals(chosen.provider().defaults())
                        ? Node.Scalar.of(chosen.provider().name())
                        : chosen.toNode())
                .orElse(Node.Scalar.of("none"));
        Optional<Node> axes = entropyAxes.map(names ->
                new Node.Sequence(names.stream().<Node>map(Node.Scalar::of).toList(), Origin.DEFAULT));
        return Records.toNode(
                        new Written(Optional.of(named), entropyWeight, informationGain, discountInformation, axes))
                .keep(key -> !key.equals(AXES) || axes.isPresent());
    }
}
