package org.irpft.experiments.internal.study;

import java.util.Map;
import java.util.Optional;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.EstimatorProvider;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.config.Binder;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.config.Records;

/** The entropy terms of a reward. With no estimator there are none, whatever the weights. */
public record Reward(
        Optional<Component<EstimatorProvider<?>>> estimator,
        double entropyWeight,
        double informationGain,
        boolean discountInformation) {
    private record Written(
            Optional<Node> estimator, double entropyWeight, double informationGain, boolean discountInformation) {}

    /** What a problem brings. */
    public static Reward defaultOf(Component<ProblemProvider<?>> problem, Catalog catalog) {
        return new Reward(
                estimator(
                        new Node.Scalar(problem.provider().estimator(), problem.origin()), catalog, "reward.estimator"),
                problem.provider().entropyWeight(),
                0,
                false);
    }

    /** Whether it has an entropy term. */
    boolean countsEntropy() {
        return estimator.isPresent() && (entropyWeight != 0 || informationGain != 0);
    }

    /** The objective of a problem under this reward. */
    public <S, A, O> Objective<S, A, O> objective(Pomdp<S, A, O> model, Component<?> problem) {
        Objective<S, A, O> plain = problem.blame(() -> Objective.of(model));
        return estimator
                .map(chosen -> {
                    Objective<S, A, O> weighted = chosen.blame(() -> estimated(plain, chosen, chosen.provider()))
                            .withEntropyWeight(entropyWeight)
                            .withInformationGain(informationGain);
                    return discountInformation ? weighted.withDiscountedInformation() : weighted;
                })
                .orElse(plain);
    }

    private static <P extends Record, S, A, O> Objective<S, A, O> estimated(
            Objective<S, A, O> plain, Component<?> estimator, EstimatorProvider<P> provider) {
        return plain.withEstimator(model -> provider.create(estimator.parametersOf(provider), model));
    }

    /** This reward, changed by a {@code reward} section. */
    Reward with(Node section, Catalog catalog, String path) {
        Written written = Binder.bind(
                section, new Written(Optional.empty(), entropyWeight, informationGain, discountInformation), path);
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
                written.discountInformation());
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

    /** The section that gives this reward. An estimator with its defaults is just its name, so that one word swaps it. */
    public Node.Mapping toNode(boolean spellOutDefaults) {
        Node named = estimator
                .<Node>map(chosen -> !spellOutDefaults
                                && chosen.parameters().equals(chosen.provider().defaults())
                        ? Node.Scalar.of(chosen.provider().name())
                        : chosen.toNode())
                .orElse(Node.Scalar.of("none"));
        return Records.toNode(new Written(Optional.of(named), entropyWeight, informationGain, discountInformation));
    }
}
