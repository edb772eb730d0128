package org.irpft.filters;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.GaussianModel;
import org.irpft.api.MissingCapabilityException;
import org.irpft.api.ModelException;
import org.irpft.api.Pomdp;
import org.jspecify.annotations.Nullable;

/** Connects the coordinates of a Gaussian model with the problem's states. Threads may share it. */
final class StateSpace<S> {
    /** A sampler that meets only terminal states widens the Gaussian after each run of this many draws. */
    private static final int DRAWS_PER_WIDTH = 50;

    private static final int MOST_WIDENINGS = 40;
    private static final double LOG_TWO_PI_E = Math.log(2 * Math.PI * Math.E);

    /** Some named axes, with their indices among the model's. */
    private static final class Selection {
        final List<String> names;
        final int[] indices;

        Selection(List<String> names, int[] indices) {
            this.names = names;
            this.indices = indices;
        }
    }

    private final Pomdp<S, ?, ?> problem;
    private final GaussianModel<S, ?, ?> model;
    private final Coordinates.Kind[] kinds;
    private final int[] allAxes;
    private final int[] angles;
    private volatile @Nullable Selection latestSelection;

    StateSpace(Pomdp<S, ?, ?> problem, GaussianModel<S, ?, ?> model) {
        this.problem = problem;
        this.model = model;
        allAxes = IntStream.range(0, model.coordinates().dimension()).toArray();
        kinds = Arrays.stream(allAxes).mapToObj(model.coordinates()::kindOf).toArray(Coordinates.Kind[]::new);
        angles = Arrays.stream(allAxes)
                .filter(axis -> kinds[axis] == Coordinates.Kind.ANGLE)
                .toArray();
    }

    static <S, A, O> GaussianModel<S, A, O> modelOf(Pomdp<S, A, O> problem, String filter) {
        return problem.gaussianModel()
                .orElseThrow(() -> new MissingCapabilityException(
                        "the filter " + filter, "a Gaussian model", "implement Pomdp.gaussianModel()"));
    }

    Coordinates<S> coordinates() {
        return model.coordinates();
    }

    int dimension() {
        return kinds.length;
    }

    /** Returns the indices of the angles, which the caller must not change. */
    int[] angles() {
        return angles;
    }

    Moments initialMoments() {
        return new Moments(
                model.initialMean(), SquareRoots.factor("the initial covariance", model.initialCovariance()));
    }

    /** Returns the Gaussian that has the mean and the covariance of any belief. */
    Moments momentsOf(Belief<S> belief) {
        if (belief instanceof GaussianBelief<S> gaussian) {
            return gaussian.moments();
        }
        return new Moments(
                belief.mean(coordinates()),
                SquareRoots.factor("the belief's covariance", belief.covariance(coordinates())));
    }

    /** Wraps the angles of a point to [−π, π], and returns the same array. */
    double[] wrap(double[] point) {
        for (int axis : angles) {
            point[axis] = Coordinates.Kind.ANGLE.difference(point[axis], 0);
        }
        return point;
    }

    double difference(int axis, double value, double from) {
        return kinds[axis].difference(value, from);
    }

    /** Returns the state at a point, and takes ownership of the array. */
    S stateAt(double[] point) {
        return model.stateAt(wrap(point));
    }

    boolean isTerminal(S state) {
        return problem.isTerminal(state);
    }

    /**
     * Draws a state that is not terminal, by rejection. If nearly all the probability is on terminal states although the
     * episode goes on, the belief is wrong, and it is widened until it reaches a state that is possible.
     */
    S sampleNonTerminal(Supplier<Moments> components, UniformRandomProvider random) {
        for (int draw = 0; draw < DRAWS_PER_WIDTH * MOST_WIDENINGS; draw++) {
            S state = stateAt(components.get().sample(Math.scalb(1.0, draw / DRAWS_PER_WIDTH), random));
            if (!problem.isTerminal(state)) {
                return state;
            }
        }
        throw new ModelException("the episode goes on, but the Gaussian belief has only terminal states");
    }

    /** Returns whether these coordinates have the model's axes, so that the stored moments answer for them. */
    boolean isOwn(Coordinates<S> coordinates) {
        return coordinates.equals(model.coordinates());
    }

    double entropy(Moments moments) {
        return entropy(moments, allAxes);
    }

    double entropy(Moments moments, Coordinates<S> axes) {
        Selection selection = latestSelection;
        if (selection == null || !selection.names.equals(axes.axes())) {
            selection = new Selection(axes.axes(), indicesOf(axes.axes()));
            latestSelection = selection;
        }
        return entropy(moments, selection.indices);
    }

    private int[] indicesOf(List<String> names) {
        List<String> known = coordinates().axes();
        if (!known.containsAll(names)) {
            throw new IllegalArgumentException(
                    "the Gaussian model has the axes " + known + ", but not all of " + names);
        }
        return names.stream().mapToInt(known::indexOf).sorted().toArray();
    }

    /** H = ½ ln det(2πe·P). */
    private double entropy(Moments moments, int[] axes) {
        double entropy = 0.5 * axes.length * LOG_TWO_PI_E + moments.factor.halfLogDeterminant(axes);
        if (!Double.isFinite(entropy)) {
            throw new ModelException("the belief's covariance is singular, so its entropy is minus infinity. Give every"
                    + " axis some initial variance or motion noise, or name the uncertain axes in reward.entropy-axes");
        }
        return entropy;
    }
}
