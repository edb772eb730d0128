package org.irpft.experiments.internal.episode;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Decision;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.Text;
import org.irpft.core.toolkit.Beliefs;

/** Writes down each step as numbers. It draws nothing at random, so the episode goes as it would unwatched. */
public final class StepRecorder<S, A, O> implements Watcher<S, A, O> {
    /** Without coordinates, a mean is over at most so many particles, because each is read by reflection. */
    private static final int MOST_READ = 1000;

    private final Pomdp<S, A, O> problem;
    private final List<String> columns = new ArrayList<>(Steps.FIXED);
    private final List<Steps.Line> lines = new ArrayList<>();
    private final Map<String, Double> numbers = new LinkedHashMap<>();
    private String action = "";

    public StepRecorder(Pomdp<S, A, O> problem) {
        this.problem = problem;
    }

    @Override
    public void planned(S state, Belief<S> belief, Decision<A> decision, Planner<S, A> planner) {
        numbers.clear();
        action = Text.show(decision.action()).replaceAll("\\p{Cntrl}", " ");
        Numbers.of(decision.action()).forEach((name, value) -> numbers.put("action_" + name, value));
        if (numbers.isEmpty()) {
            problem.actions()
                    .list(belief)
                    .ifPresent(listed -> numbers.put("action_index", (double) listed.indexOf(decision.action())));
        }
    }

    @Override
    public void moved(Transition<S, O> step) {
        double[] fixed = {
            step.beliefReward(),
            step.entropy().get().orElse(Double.NaN),
            step.stateReward(),
            step.effectiveParticles(),
            step.planSeconds()
        };
        IntStream.range(0, fixed.length).forEach(i -> numbers.put(Steps.FIXED.get(i), fixed[i]));
        Coordinates<S> axes = problem.coordinates().orElse(null);
        if (axes == null) {
            Numbers.of(step.next()).forEach((name, value) -> numbers.put("state_" + name, value));
            step.belief()
                    .map(belief -> Beliefs.atMost(belief, MOST_READ))
                    .ifPresent(belief -> IntStream.range(0, belief.size())
                            .forEach(i -> Numbers.of(belief.state(i))
                                    .forEach((name, value) ->
                                            numbers.merge("mean_" + name, belief.weight(i) * value, Double::sum))));
        } else {
            put("state_", axes, axes.toArray(step.next()));
            step.belief().ifPresent(belief -> put("mean_", axes, belief.mean(axes)));
        }
        numbers.keySet().stream()
                .filter(name -> !columns.contains(name))
                .toList()
                .forEach(columns::add);
        lines.add(new Steps.Line(
                action,
                columns.stream()
                        .mapToDouble(name -> numbers.getOrDefault(name, Double.NaN))
                        .toArray()));
    }

    private void put(String prefix, Coordinates<S> axes, double[] position) {
        for (int axis = 0; axis < position.length; axis++) {
            String name = prefix + Numbers.columnName(axes.axes().get(axis));
            numbers.put(numbers.containsKey(name) ? name + "_" + axis : name, position[axis]);
        }
    }

    public Steps steps() {
        return new Steps(List.copyOf(columns), List.copyOf(lines));
    }
}
