package org.irpft.experiments.internal.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.api.spi.Provider;
import org.irpft.api.spi.Score;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.config.Binder;
import org.irpft.experiments.internal.config.Keys;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.config.Origin;
import org.irpft.experiments.internal.config.Records;
import org.irpft.experiments.internal.config.Scalars;
import org.irpft.experiments.internal.config.Slot;
import org.irpft.experiments.internal.config.YamlWriter;
import org.irpft.experiments.internal.io.Names;

/** Checks the document at one point of the sweep, and makes a variant for each planner. */
final class PointResolver {

    private static final int DEFAULT_PARTICLES = 20;
    private static final int LARGE_FILTER = 10_000;
    /** This is smaller, because the cost of an entropy estimate can grow with the square of the number of particles. */
    private static final int LARGE_FILTER_WITH_ENTROPY = 500;

    /** The top-level keys. */
    record Sections(
            long seed,

            @Parameter(doc = "the number of episodes for each variant", min = 1, max = Study.MOST_EPISODES)
            int episodes,

            @Parameter(doc = "the greatest number of steps in an episode", min = 1, max = 10_000_000)
            OptionalInt steps,

            boolean recordSteps,
            Optional<Node> score,
            OptionalDouble reference,
            Correction correction,
            Node hide,
            Optional<Node> start,
            Optional<Node> observeFirst,
            Optional<Node> metrics,
            Optional<Node> problem,
            Node world,
            Node reward,
            Node filter,
            Node search,
            Optional<Node> planners,
            Node sweep) {
        static final Sections DEFAULT = new Sections(
                1,
                100,
                OptionalInt.empty(),
                false,
                Optional.empty(),
                OptionalDouble.empty(),
                Correction.NONE,
                Node.Scalar.of("none"),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Node.Mapping.EMPTY,
                Node.Mapping.EMPTY,
                Node.Mapping.EMPTY,
                Node.Mapping.EMPTY,
                Optional.empty(),
                Node.Mapping.EMPTY);
    }

    private final Catalog catalog;
    private final Origin origin;
    private final Sections sections;
    private final Component<ProblemProvider<?>> problem;
    private final Component<ProblemProvider<?>> world;
    private final Reward reward;
    private final Node.Mapping search;

    PointResolver(Node.Mapping document, Catalog catalog) {
        this.catalog = catalog;
        origin = document.origin();
        sections = Binder.bind(document, Sections.DEFAULT, "", "problems");
        problem = Component.bind(
                sections.problem()
                        .orElseThrow(
                                () -> origin.error("problem", "the key is missing; irpft list shows the problems")),
                catalog.problems(),
                "problem");
        world = new Component<>(
                problem.provider(),
                catalog.binder().read(sections.world(), problem.parameters(), "world"),
                sections.world().origin(),
                "world");
        reward = defaultReward().with(sections.reward(), catalog, "reward");
        if (sections.search() instanceof Node.Mapping keys) {
            search = keys;
        } else if (YamlWriter.inline(sections.search()).isEmpty()) {
            search = Node.Mapping.EMPTY;
        } else {
            throw sections.search().origin().error("search", "expected keys, such as depth: 10");
        }
    }

    /** Returns the problem's reward, with an estimator that suits the filter if the file names a filter but no estimator. */
    private Reward defaultReward() {
        Reward own = Reward.defaultOf(problem, catalog);
        boolean namesEstimator = sections.reward() instanceof Node.Mapping keys
                && keys.get("estimator").isPresent();
        if (own.estimator().isEmpty() || namesEstimator || !AgentFilter.namesType(sections.filter())) {
            return own;
        }
        if (AgentFilter.bind(sections.filter(), AgentFilter.PARTICLES, 1, catalog)
                .hasExactEntropy(examinedProblem())) {
            return own.withEstimator("exact", sections.filter().origin(), catalog);
        }
        return own.needsParticles(examinedProblem())
                ? own
                : own.withEstimator("kde", sections.filter().origin(), catalog);
    }

    /** Returns the planner's choice of filter, unless the estimator needs a belief whose entropy has a closed form. */
    private String defaultFilter(PlannerProvider<?> planner) {
        if (!AgentFilter.namesType(sections.filter())
                && reward.estimator().isPresent()
                && !reward.needsParticles(examinedProblem())) {
            if (examinedProblem().tabularModel().isPresent()) {
                return "exact";
            }
            if (examinedProblem().gaussianModel().isPresent()) {
                return "ekf";
            }
        }
        return planner.defaultFilter();
    }

    private Pomdp<?, ?, ?> examinedProblem() {
        return catalog.examined(problem.provider(), problem.parameters(), () -> Component.problem(problem));
    }

    int episodes() {
        return sections.episodes();
    }

    Correction correction() {
        return sections.correction();
    }

    String problemName() {
        return problem.provider().name();
    }

    /** Returns the score that the file gives, or else the default, for points that have the same problem. */
    static ScoreColumn score(List<PointResolver> points) {
        return points.get(0).writtenScore().orElseGet(() -> ScoreColumn.of(defaultScore(points)));
    }

    private Optional<ScoreColumn> writtenScore() {
        return sections.score().filter(node -> !isNone(node)).map(node -> {
            if (node instanceof Node.Scalar name) {
                return ScoreColumn.parse(name.text());
            }
            throw node.origin().error("score", "expected one name, such as discounted-return");
        });
    }

    private static boolean isNone(Node node) {
        return node instanceof Node.Scalar scalar
                && (scalar.meansNone() || scalar.text().isEmpty());
    }

    /** Reads a list, a single member without brackets, or the word "none". */
    private static List<Node> members(Node node) {
        return node instanceof Node.Sequence list ? list.items() : isNone(node) ? List.of() : List.of(node);
    }

    /** A plugin's planner may have a key {@code hide} of its own, which keeps its meaning. */
    private Protocol protocol(Node.Mapping entry, PlannerProvider<?> planner) {
        Node hide = entry.get("hide")
                .filter(own -> !Slot.keys(planner.defaults().getClass()).contains("hide"))
                .orElse(sections.hide());
        Node metrics = sections.metrics().orElse(Node.Scalar.of("none"));
        return new Protocol(
                members(hide).stream()
                        .map(YamlWriter::inline)
                        .map(Keys::normalise)
                        .distinct()
                        .sorted()
                        .toList(),
                hide.origin(),
                sections.start().filter(node -> !isNone(node)),
                sections.observeFirst()
                        .filter(node ->
                                !isNone(node) && !YamlWriter.inline(node).matches("(?i)false|no|off")),
                catalog.binder()
                        .read(
                                Node.Mapping.EMPTY.with(
                                        "metrics", new Node.Sequence(members(metrics), metrics.origin())),
                                new Protocol.MetricList(List.of()),
                                "")
                        .metrics());
    }

    /** Returns the problem's own choice. If it makes none, the reward is accumulated wherever it depends on the belief. */
    private static Score defaultScore(List<PointResolver> points) {
        PointResolver first = points.get(0);
        ProblemProvider<?> provider = first.problem.provider();
        boolean chooses = Arrays.stream(provider.getClass().getMethods())
                .anyMatch(method -> method.getName().equals("score")
                        && method.getParameterCount() == 0
                        && method.getDeclaringClass() != ProblemProvider.class);
        return !chooses
                        && (points.stream().anyMatch(point -> point.reward.countsEntropy())
                                || first.examinedProblem().beliefReward().isPresent())
                ? Score.ACCUMULATED_REWARD
                : provider.score();
    }

    /** Returns a notice if the defaults give one planner a larger particle filter than another. */
    List<String> unequalFilters(List<Variant> all) {
        List<Variant> variants = all.stream()
                .filter(variant -> variant.filter().type().isEmpty())
                .toList();
        return variants.stream()
                                .anyMatch(
                                        variant -> variant.planner().provider().prefersLargeFilter())
                        && variants.stream()
                                        .map(variant -> variant.filter().particles())
                                        .distinct()
                                        .count()
                                > 1
                ? List.of(variants.stream()
                        .map(variant -> variant.cell().planner() + " "
                                + variant.filter().particles())
                        .collect(Collectors.joining(
                                ", ",
                                "the agents' filters differ in size (",
                                "); set filter.particles for a fair comparison")))
                : List.of();
    }

    /** Returns a notice if steps are to be recorded, but there is no estimator for their entropy. */
    List<String> missingEntropy() {
        return sections.recordSteps() && reward.estimator().isEmpty()
                ? List.of(
                        "steps.csv will have no entropy; set reward.estimator, with entropy-weight: 0 to leave the reward as it is")
                : List.of();
    }

    /** Returns a notice for each planner that lacks some of the keys under {@code search}. */
    List<String> misses(List<Variant> variants) {
        return variants.stream()
                .flatMap(variant -> {
                    List<String> missed = search.entries().keySet().stream()
                            .filter(key -> variant.inherited().get(key).isEmpty())
                            .toList();
                    return missed.isEmpty()
                            ? Stream.empty()
                            : Stream.of("these keys of search do not reach "
                                    + variant.cell().planner() + ", which has no such keys: "
                                    + String.join(", ", missed));
                })
                .toList();
    }

    List<Variant> variants(List<String> sweepValues) {
        Node planners = sections.planners()
                .orElseThrow(
                        () -> origin.error("planners", "the key is missing; write for example planners: [pft-dpw]"));
        List<Node> entries = planners instanceof Node.Sequence list ? list.items() : List.of(planners);
        if (entries.isEmpty()) {
            throw planners.origin().error("planners", "the list is empty");
        }
        List<Variant> variants = new ArrayList<>();
        Set<String> labels = new HashSet<>();
        int large = !reward.countsEntropy()
                ? LARGE_FILTER
                // Estimates of entropy can be compared only between filters of the same size.
                : IntStream.range(0, entries.size())
                        .mapToObj(i -> ownFilter(
                                planner(Node.Mapping.ofComponent(entries.get(i), "planners." + i), "planners." + i)))
                        .flatMapToInt(OptionalInt::stream)
                        .findFirst()
                        .orElse(LARGE_FILTER_WITH_ENTROPY);
        for (Node entry : entries) {
            String path = "planners." + variants.size();
            Variant variant = variant(Node.Mapping.ofComponent(entry, path), path, sweepValues, large);
            if (!labels.add(variant.cell().planner())) {
                throw entry.origin()
                        .error(
                                path + ".label",
                                "two planners are called '" + variant.cell().planner() + "'; give each its own label");
            }
            variants.add(variant);
        }
        search.keep(key -> variants.stream()
                        .noneMatch(variant -> variant.inherited().get(key).isPresent()))
                .entries()
                .forEach(this::checkUnused);
        return variants;
    }

    /**
     * Checks a key under {@code search} that no planner of this study has. It is allowed if some other planner would
     * accept it.
     */
    private void checkUnused(String key, Node value) {
        Record owner = catalog.planners().all().stream()
                .<Record>map(Provider::defaults)
                .filter(defaults -> Slot.keys(defaults.getClass()).contains(key))
                .findFirst()
                .orElseThrow(() -> value.origin()
                        .error(
                                "search." + key,
                                "unknown key; "
                                        + Names.suggest(
                                                key,
                                                catalog.planners().all().stream()
                                                        .flatMap(provider ->
                                                                Slot.keys(provider.defaults()
                                                                                .getClass())
                                                                        .stream())
                                                        .distinct()
                                                        .toList())));
        catalog.binder().read(search.keep(key::equals), owner, "search");
    }

    private Record inherited(PlannerProvider<?> provider) {
        return catalog.binder()
                .read(search.keep(Slot.keys(provider.defaults().getClass())::contains), provider.defaults(), "search");
    }

    private Component<PlannerProvider<?>> planner(Node.Mapping entry, String path) {
        PlannerProvider<?> provider = catalog.planners().named(entry, path);
        return new Component<>(
                provider,
                catalog.binder().read(entry, inherited(provider), path, "type", "label", "reward", "hide"),
                entry.origin(),
                path);
    }

    /** Returns the default size of a planner's filter, or empty if the planner prefers a large filter. */
    private OptionalInt ownFilter(Component<PlannerProvider<?>> planner) {
        return planner.provider().prefersLargeFilter()
                ? OptionalInt.empty()
                : OptionalInt.of(planner.toNode()
                        .get("particles")
                        .or(() -> search.get("particles"))
                        .flatMap(node -> Scalars.number(YamlWriter.inline(node)))
                        .map(BigDecimal::intValue)
                        .orElse(DEFAULT_PARTICLES));
    }

    private Variant variant(Node.Mapping entry, String path, List<String> sweepValues, int largeFilter) {
        Component<PlannerProvider<?>> planner = planner(entry, path);
        PlannerProvider<?> provider = planner.provider();
        Node label = entry.get("label").orElse(Node.Scalar.of(provider.name()));
        if (!(label instanceof Node.Scalar text)) {
            throw label.origin()
                    .error(path + ".label", "expected text, but found a list or keys; put it in single quotes");
        }
        Cell.flaw(text.text().strip()).ifPresent(flaw -> {
            throw label.origin().error(path + ".label", "the label " + flaw);
        });
        int particles = ownFilter(planner).orElse(largeFilter);
        return new Variant(
                new Cell(sweepValues, text.text().strip()),
                sections.seed(),
                sections.steps().orElseGet(problem.provider()::steps),
                sections.recordSteps(),
                problem,
                world,
                reward,
                AgentFilter.bind(sections.filter(), defaultFilter(provider), particles, catalog),
                planner,
                entry.get("reward")
                        .map(own -> reward.with(own, catalog, path + ".reward"))
                        .orElse(reward),
                Records.toNode(inherited(provider)),
                protocol(entry, provider),
                new Scoring(
                        sections.episodes(),
                        score(List.of(this)),
                        sections.score().map(Node::origin).orElse(origin),
                        sections.reference()));
    }
}
