package org.irpft.core.check;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ModelException;
import org.irpft.api.Pomdp;
import org.irpft.api.SparseDistribution;
import org.irpft.api.TabularModel;
import org.irpft.api.internal.Text;
import org.irpft.core.internal.Model;

/** Compares a tabular model with the problem's own samplers. */
record TabularCheck<S, A, O>(
        Pomdp<S, A, O> problem,
        TabularModel<S, A, O> model,
        List<Probe<S, A, O>> probes,
        UniformRandomProvider random) {
    private static final int CONDITIONS = 60;
    private static final int DRAWS = 2000;

    /** By Chernoff's bound, a correct probability gives a larger n·KL with a probability below 1e-10. */
    private static final double LARGEST_DIVERGENCE = 24;

    /** Neighbouring entries are also tested together, because in a wide distribution each is drawn only a few times. */
    private static final int GROUPS = 8;

    private static final double REWARD_TOLERANCE = 1e-9;

    /** Throws a {@link ModelException} that names the first disagreement. */
    void run() {
        if (model.stateCount() % model.visibleCount() != 0) {
            throw new ModelException("stateCount, " + model.stateCount() + ", is not a multiple of visibleCount, "
                    + model.visibleCount());
        }
        compare(
                "initialState and the table's initial belief",
                model.initialBelief(),
                4 * DRAWS,
                this::stateName,
                () -> model.indexOf(Model.initialState(problem, random)));
        probes.forEach(this::checkSupport);
        for (int condition = 0; condition < CONDITIONS; condition++) {
            Probe<S, A, O> probe = probes.get(random.nextInt(probes.size()));
            int action = indexOf(probe.action());
            compare(
                    "nextState and the transition table for " + probe,
                    model.transitions(model.indexOf(probe.state()), action),
                    DRAWS,
                    this::stateName,
                    () -> model.indexOf(Model.nextState(problem, probe.state(), probe.action(), random)));
            model.observations()
                    .ifPresent(table -> compare(
                            "observe and the observation table for action " + Text.show(probe.action()) + " and state "
                                    + Text.show(probe.next()),
                            table.probabilities(action, model.indexOf(probe.next())),
                            DRAWS,
                            table::name,
                            () -> table.indexOf(Model.observe(problem, probe.action(), probe.next(), random))));
        }
    }

    private String stateName(int index) {
        return Text.show(model.state(index));
    }

    private int indexOf(A action) {
        return IntStream.range(0, model.actions().size())
                .filter(index -> Objects.deepEquals(model.actions().get(index), action))
                .findFirst()
                .orElseThrow(
                        () -> new ModelException("the tabular model does not list the action " + Text.show(action)));
    }

    /** Checks that the table allows a transition that happened, and that the table's own states give it the same reward. */
    private void checkSupport(Probe<S, A, O> probe) {
        int from = model.indexOf(probe.state());
        int to = model.indexOf(probe.next());
        if (model.indexOf(model.state(to)) != to) {
            throw new ModelException("indexOf(state(" + to + ")) is " + model.indexOf(model.state(to)));
        }
        if (model.transitions(from, indexOf(probe.action())).probabilityOf(to) == 0) {
            throw new ModelException("nextState drew " + Text.show(probe.next()) + " for " + probe
                    + ", but the transition table gives it probability 0");
        }
        double sampled = problem.reward(probe.state(), probe.action(), probe.next());
        double listed = problem.reward(model.state(from), probe.action(), model.state(to));
        if (Math.abs(sampled - listed) > REWARD_TOLERANCE * Math.abs(sampled)
                || problem.isTerminal(probe.next()) != problem.isTerminal(model.state(to))) {
            throw new ModelException("the table identifies " + Text.show(probe.next()) + " with " + stateName(to)
                    + ", but they differ in their reward or in being terminal, after " + probe);
        }
    }

    private static void compare(
            String what, SparseDistribution table, int draws, IntFunction<String> names, IntSupplier sampler) {
        Map<Integer, Integer> counts = new HashMap<>();
        for (int draw = 0; draw < draws; draw++) {
            int index = sampler.getAsInt();
            if (table.probabilityOf(index) == 0) {
                throw new ModelException(what + " disagree: the sampler drew " + names.apply(index)
                        + ", to which the table gives probability 0");
            }
            counts.merge(index, 1, Integer::sum);
        }
        for (int width : new int[] {1, (table.size() + GROUPS - 1) / GROUPS}) {
            for (int first = 0; first < table.size(); first += width) {
                int end = Math.min(table.size(), first + width);
                double probability = IntStream.range(first, end)
                        .mapToDouble(table::probability)
                        .sum();
                double frequency = IntStream.range(first, end)
                                .map(entry -> counts.getOrDefault(table.index(entry), 0))
                                .sum()
                        / (double) draws;
                if (draws * (term(frequency, probability) + term(1 - frequency, 1 - probability))
                        > LARGEST_DIVERGENCE) {
                    throw new ModelException(String.format(
                            Locale.ROOT,
                            "%s disagree: %s%s came in %.1f %% of %d draws, but the table says %.1f %%",
                            what,
                            names.apply(table.index(first)),
                            end - first == 1 ? "" : " to " + names.apply(table.index(end - 1)),
                            100 * frequency,
                            draws,
                            100 * probability));
                }
            }
        }
    }

    private static double term(double frequency, double probability) {
        return frequency == 0 ? 0 : frequency * Math.log(frequency / Math.max(probability, Double.MIN_NORMAL));
    }
}
