package org.irpft.core.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.AxisNoise;

/** Looks for a continuous axis that never moves. A transition density cannot cover it, so the Boers estimator miscounts it. */
final class StaticAxisCheck {
    /** An axis with fewer values than this, over all the probed episodes, may be discrete. */
    private static final int FEWEST_VALUES = 50;

    private StaticAxisCheck() {}

    static <S, A, O> Optional<String> warning(Pomdp<S, A, O> problem, List<Probe<S, A, O>> probes) {
        return problem.coordinates()
                .filter(axes -> problem.transitionDensity().isPresent())
                .flatMap(axes -> Arrays.stream(AxisNoise.noisyAxes(axes))
                        .filter(axis -> probes.stream()
                                .allMatch(
                                        probe -> axes.toArray(probe.state())[axis] == axes.toArray(probe.next())[axis]))
                        .filter(axis -> probes.stream()
                                        .mapToDouble(probe -> axes.toArray(probe.state())[axis])
                                        .distinct()
                                        .count()
                                >= FEWEST_VALUES)
                        .mapToObj(
                                axis -> "the axis " + axes.axes().get(axis)
                                        + " is continuous and never moves, so the estimate of"
                                        + " boers grows with the number of particles and is not the entropy; use the estimator kde, or a Kalman filter with the estimator exact")
                        .findFirst());
    }
}
