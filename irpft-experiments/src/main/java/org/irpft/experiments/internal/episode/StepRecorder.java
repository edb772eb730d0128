package org.irpft.experiments.internal.episode;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Decision;
import org.irpft.api.Planner;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.Text;
import org.irpft.core.toolkit.Beliefs;

/** Records each step as numbers. It draws nothing at random, so recording does not change the episode. */
public final class StepRecorder<S, A, O> implements Watcher<S, A, O> {
    /** Without coordinates, a mean is taken over at most so many particles, because each is read by reflection. */
    private static final int MOST_READ = 1000;

    private final Pomdp<S, A, O> problem;
    private final Steps steps = new Steps();
    private final Map<String, Double> numbers = new LinkedHashMap<>();
    private String action = "";

    public StepRecorder(Pomdp<S, A, O> problem) {
        this.problem = problem;
    }

    @Override
    public void planned(S state, Belief<S> belief, Decision<A> decision, Planner<S, A> planner) {
        numbers.clear();
        action = Text.show(decision.action()).replaceAll("\\p{Cntrl}", " ");
        put("action_", Numbers.of(decision.action()));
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
            put("state_", Numbers.of(step.next()));
            step.belief().ifPresent(belief -> put("mean_", meanOfFields(Beliefs.atMost(belief, MOST_READ))));
        } else {
            put("state_", Numbers.named(axes.axes(), axes.toArray(step.next())));
            step.belief().ifPresent(belief -> put("mean_", Numbers.named(axes.axes(), belief.mean(axes))));
        }
        steps.add(action, numbers);
    }

    private static <S> Map<String, Double> meanOfFields(Belief<S> belief) {
        Map<String, Double> mean = new LinkedHashMap<>();
        for (int i = 0; i < belief.size(); i++) {
            double weight = belief.weight(i);
            Numbers.of(belief.state(i)).forEach((name, value) -> mean.merge(name, weight * value, Double::sum));
        }
        return mean;
    }

    /** A part of the state that is named {@code reward} must not replace the column {@code state_reward}. */
    private void put(String prefix, Map<String, Double> parts) {
        int index = 0;
        for (Map.Entry<String, Double> part : parts.entrySet()) {
            Numbers.putUnderFreeName(numbers, prefix + part.getKey(), index++, part.getValue());
        }
    }

    public Steps steps() {
        return steps;
    }
}
