package org.irpft.core.internal.leaf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Policy;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.filter.BeliefModel;
import org.irpft.core.internal.filter.Outcome;
import org.irpft.core.internal.filter.Particles;
import org.jspecify.annotations.Nullable;

/**
 * Answers for a belief with the returns of earlier rollouts from beliefs near it.
 *
 * <p>The policy is stationary, so every suffix of a rollout is a rollout from the belief at which it starts. A cell that
 * holds fewer than √(look-ups) returns asks for a fresh rollout, and so fresh ones never stop. That rollout itself stops
 * at the first cell that can answer for the steps that remain.
 */
public final class RolloutMemory<S, A> implements Leaf<S> {
    /** Filing all suffixes takes the square of a rollout's length, so longer rollouts are not remembered. */
    static final int LONGEST = 128;

    /**
     * How near is near, and what is kept.
     *
     * @param cells the least recently used cell is dropped beyond this many
     */
    public record Settings(double resolution, int cells, boolean keepBetweenSteps) {
        public static final Settings DEFAULT = new Settings(0.5, 20_000, true);
    }

    private record Visit(MemoryCell cell, double reward, double discount, double startingGain) {}

    private final BeliefModel<S, A, ?> model;
    private final Policy<S, A> policy;
    private final Rollout<S> rollout;
    private final Settings settings;
    private final Map<Long, MemoryCell> cells = new LinkedHashMap<>(64, 0.75f, true);
    private final List<Visit> visits = new ArrayList<>();
    private final double[] suffix = new double[LONGEST];
    private @Nullable BeliefGrid<S> grid;

    public RolloutMemory(BeliefModel<S, A, ?> model, Policy<S, A> policy, Settings settings) {
        Model.coordinates(model.problem(), "the leaf memory", ", or use the leaf rollout");
        this.model = model;
        this.policy = policy;
        this.settings = settings;
        rollout = Rollout.ofBeliefs(model, policy);
    }

    @Override
    public Tail<S> evaluate(Particles<S> belief, int steps, UniformRandomProvider random) {
        if (steps == 0 || steps > LONGEST) {
            return rollout.evaluate(belief, steps, random);
        }
        MemoryCell cell = cellOf(belief, random);
        if (!cell.canAnswer(steps)) {
            rollOut(belief, cell, steps, random);
        }
        return Tail.estimated(startingGain(belief) + cell.meanReturn(steps), steps);
    }

    /** The part of information gain that depends on the first belief alone. It is known exactly, so cells leave it out. */
    private double startingGain(Particles<S> belief) {
        return model.objective().informationGain() * belief.entropy();
    }

    private void rollOut(Particles<S> start, MemoryCell first, int steps, UniformRandomProvider random) {
        visits.clear();
        Arrays.fill(suffix, 0, steps, 0);
        Particles<S> belief = start;
        MemoryCell cell = first;
        while (true) {
            Outcome<S> outcome = rollout.step(belief, random);
            visits.add(new Visit(
                    cell, outcome.reward(), model.problem().discount() * outcome.survival(), startingGain(belief)));
            int remaining = steps - visits.size();
            belief = outcome.next();
            if (remaining == 0 || belief == null) {
                break;
            }
            cell = cellOf(belief, random);
            if (cell.canAnswer(remaining)) {
                for (int step = 0; step < remaining; step++) {
                    suffix[step] = cell.meanReward(step);
                }
                suffix[0] += startingGain(belief);
                break;
            }
        }
        fileSuffixes(steps);
    }

    /** Walks back along the rollout, putting each step in front of the rewards that followed it. */
    private void fileSuffixes(int steps) {
        for (int index = visits.size() - 1; index >= 0; index--) {
            Visit visit = visits.get(index);
            int length = steps - index;
            for (int step = length - 1; step > 0; step--) {
                suffix[step] = visit.discount() * suffix[step - 1];
            }
            suffix[0] = visit.reward() - visit.startingGain();
            visit.cell().add(suffix, length);
            suffix[0] = visit.reward();
        }
    }

    private MemoryCell cellOf(Particles<S> belief, UniformRandomProvider random) {
        if (grid == null) {
            grid = BeliefGrid.measure(model.problem(), policy, belief, settings.resolution(), random);
        }
        MemoryCell cell = cells.computeIfAbsent(grid.cellOf(belief), key -> new MemoryCell());
        if (cells.size() > settings.cells()) {
            cells.remove(cells.keySet().iterator().next());
        }
        return cell;
    }

    int size() {
        return cells.size();
    }

    @Override
    public void advance() {
        if (!settings.keepBetweenSteps()) {
            cells.clear();
        }
    }
}
