package org.irpft.core.internal.leaf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Policy;
import org.irpft.api.Pomdp;
import org.irpft.core.internal.Model;
import org.irpft.core.parts.BeliefKey;
import org.irpft.core.parts.Leaf;
import org.irpft.core.toolkit.Outcome;
import org.irpft.core.toolkit.Simulator;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the value of a leaf by the mean return of earlier rollouts from beliefs in the same
 * cell.
 *
 * <p>The rollout policy is stationary, so every suffix of a rollout is itself a rollout from the
 * belief at which the suffix starts. A cell that has been looked up L times needs at least √L
 * returns, and otherwise triggers a new rollout, so new rollouts never stop entirely. A new rollout
 * ends early at the first cell that has enough returns for the remaining steps.
 */
public final class RolloutMemory<S, A> implements Leaf<S, A> {
    /**
     * The longest rollout that is stored. Storing all the suffixes takes time quadratic in the
     * rollout's length.
     */
    static final int LONGEST = 128;

    /**
     * The settings of the memory.
     *
     * @param resolution the width of a cell, as a fraction of the typical length of a step
     * @param cells the maximum number of cells; beyond this number, the least recently used cell is
     *     dropped
     * @param keepBetweenSteps whether the cells are kept from one step of the episode to the next
     */
    public record Settings(double resolution, int cells, boolean keepBetweenSteps) {}

    private record Visit(MemoryCell cell, double reward, double discount, double startingGain) {}

    private final Pomdp<S, A, ?> problem;
    private final Policy<S, A> policy;
    private final Leaf<S, A> rollout;
    private final Settings settings;
    private final Map<Long, MemoryCell> cells = new LinkedHashMap<>(64, 0.75f, true);
    private final List<Visit> visits = new ArrayList<>();
    private final double[] suffix = new double[LONGEST];
    private @Nullable BeliefKey<S> grid;

    /**
     * Creates an empty memory. If the key is null, a {@link BeliefGrid} is measured at the first
     * rollout.
     */
    public RolloutMemory(Pomdp<S, A, ?> problem, Policy<S, A> policy, Settings settings, @Nullable BeliefKey<S> key) {
        if (key == null) {
            Model.coordinates(problem, "the leaf memory", ", give it key: moments, or use the leaf rollout");
        }
        grid = key;
        this.problem = problem;
        this.policy = policy;
        this.settings = settings;
        rollout = Leaf.rollout(policy);
    }

    @Override
    public void check(Simulator<S, A> simulator) {
        if (!simulator.filters()) {
            throw new IllegalArgumentException(
                    "the leaf memory stores the values of beliefs, but this search simulates single"
                            + " states; choose another leaf");
        }
    }

    @Override
    public double value(Belief<S> belief, int steps, Simulator<S, A> simulator, UniformRandomProvider random) {
        if (steps == 0 || steps > LONGEST) {
            return rollout.value(belief, steps, simulator, random);
        }
        MemoryCell cell = cellOf(belief, random);
        if (!cell.canAnswer(steps)) {
            rollOut(belief, cell, steps, simulator, random);
        }
        return startingGain(belief, simulator) + cell.meanReturn(steps);
    }

    /**
     * Returns the term of the information gain that depends only on the first belief. The term is
     * known for each belief, so the cells do not average it.
     */
    private double startingGain(Belief<S> belief, Simulator<S, A> simulator) {
        return simulator.objective().informationGain() * simulator.entropy(belief);
    }

    private void rollOut(
            Belief<S> start, MemoryCell first, int steps, Simulator<S, A> simulator, UniformRandomProvider random) {
        visits.clear();
        Arrays.fill(suffix, 0, steps, 0);
        Belief<S> belief = start;
        MemoryCell cell = first;
        while (true) {
            Outcome<S> outcome = simulator.step(belief, policy.action(belief, random), random);
            visits.add(new Visit(
                    cell, outcome.reward(), problem.discount() * outcome.survival(), startingGain(belief, simulator)));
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
                suffix[0] += startingGain(belief, simulator);
                break;
            }
        }
        storeSuffixes(steps);
    }

    /**
     * Stores every suffix of the latest rollout in the cell at which the suffix starts, working
     * backward from the last step.
     */
    private void storeSuffixes(int steps) {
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

    private MemoryCell cellOf(Belief<S> belief, UniformRandomProvider random) {
        if (grid == null) {
            grid = BeliefGrid.measure(problem, policy, belief, settings.resolution(), random);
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
