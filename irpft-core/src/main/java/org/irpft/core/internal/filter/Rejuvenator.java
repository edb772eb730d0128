package org.irpft.core.internal.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.Normal;
import org.irpft.api.Pomdp;
import org.irpft.api.Rejuvenation;
import org.irpft.api.internal.AxisNoise;
import org.irpft.api.internal.ContractViolation;

/**
 * Separates the copies that resampling made, with the kernel of Liu and West. Each particle is shrunk toward the mean
 * and then gets noise, so that the mean and the covariance stay the same.
 */
public final class Rejuvenator<S> {
    /**
     * The noise is a random combination of the particles' deviations from the mean, with this many more terms than
     * there are axes.
     */
    private static final int SPARE_DEVIATIONS = 4;

    private final Pomdp<S, ?, ?> problem;
    private final Rejuvenation<S> rejuvenation;
    private final Coordinates<S> coordinates;
    private final int[] axes;

    public Rejuvenator(Pomdp<S, ?, ?> problem) {
        this.problem = problem;
        rejuvenation = problem.rejuvenation()
                .orElseThrow(() -> new MissingCapabilityException(
                        "a filter that rejuvenates", "a way to move a state", "implement Pomdp.rejuvenation()"));
        coordinates = rejuvenation.coordinates();
        axes = AxisNoise.noisyAxes(coordinates);
    }

    /**
     * Returns as many particles, all different. It returns the belief itself while most of its particles are still
     * different.
     */
    public Particles<S> spread(Particles<S> belief, UniformRandomProvider random) {
        List<S> states = belief.toList();
        if (!hasFewValues(states)) {
            return belief;
        }
        Map<List<Double>, List<S>> groups = new LinkedHashMap<>();
        states.forEach(state -> groups.computeIfAbsent(categories(state), key -> new ArrayList<>())
                .add(state));
        List<S> spread = new ArrayList<>(states.size());
        groups.values().forEach(group -> spread(group, spread, random));
        return Particles.of(spread);
    }

    private boolean hasFewValues(List<S> states) {
        return 2 * DistinctValues.fewestValues(states, coordinates, axes).orElse(states.size()) <= states.size();
    }

    private List<Double> categories(S state) {
        double[] position = coordinates.toArray(state);
        Arrays.stream(axes).forEach(axis -> position[axis] = 0);
        return Arrays.stream(position).boxed().toList();
    }

    private void spread(List<S> group, List<S> into, UniformRandomProvider random) {
        double[] mean = Belief.of(group).mean(coordinates);
        List<double[]> deviations = group.stream().map(coordinates::toArray).toList();
        for (double[] deviation : deviations) {
            Arrays.setAll(deviation, axis -> coordinates.kindOf(axis).difference(deviation[axis], mean[axis]));
        }
        // Silverman's factor.
        double width = Math.min(1, Math.pow(4.0 / ((axes.length + 2.0) * group.size()), 1.0 / (axes.length + 4)));
        int blended = axes.length + SPARE_DEVIATIONS;
        for (int i = 0; i < group.size(); i++) {
            double[] position = mean.clone();
            addTo(position, Math.sqrt(1 - width * width), deviations.get(i));
            for (int k = 0; k < blended; k++) {
                addTo(
                        position,
                        Normal.sample(0, width / Math.sqrt(blended), random),
                        deviations.get(random.nextInt(group.size())));
            }
            Arrays.stream(axes)
                    .forEach(axis -> position[axis] = coordinates.kindOf(axis).difference(position[axis], 0));
            S moved = rejuvenation.movedTo(group.get(i), position);
            if (moved == null) {
                throw ContractViolation.returned(
                        "Rejuvenation.movedTo", null, "state", group.get(i), "position", position);
            }
            into.add(problem.isTerminal(moved) ? group.get(i) : moved);
        }
    }

    private void addTo(double[] position, double factor, double[] deviation) {
        for (int axis : axes) {
            position[axis] += factor * deviation[axis];
        }
    }
}
