package org.irpft.api;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.irpft.api.internal.AxisNoise;
import org.jspecify.annotations.Nullable;

/**
 * A description of a problem for the filters {@code ekf}, {@code ukf} and {@code rao-blackwell}. With x for the state's
 * coordinates, it says:
 *
 * <ul>
 *   <li>x₀ ~ N(μ₀, P₀);
 *   <li>x′ = f(x, a) + w with w ~ N(0, Q(x, a)) on the first m axes, while the remaining axes are static;
 *   <li>an observation is a list of {@link Measurement}s of x′, which may be empty and may vary in length.
 * </ul>
 *
 * <p>Each axis is a real number or an angle. P₀ and Q may be singular. {@code irpft check} tests the description against
 * the problem's samplers. A model is immutable, and its functions must not change or keep their arguments.
 *
 * @since 0.3.0
 */
public final class GaussianModel<S, A, O> {
    /** The motion of the first {@code axes} axes. */
    private record Motion<A>(
            int axes, BiFunction<double[], A, double[]> mean, BiFunction<double[], A, double[][]> covariance) {}

    private final Coordinates<S> coordinates;
    private final Function<double[], S> stateAt;
    private final double[] initialMean;
    private final double[][] initialCovariance;
    private final Motion<A> motion;
    private final @Nullable BiFunction<double[], A, double[][]> motionJacobian;
    private final BiFunction<A, O, List<Measurement>> sensor;

    private GaussianModel(Builder<S, A, O> parts) {
        coordinates = parts.coordinates;
        stateAt = parts.stateAt;
        initialMean = required(parts.initialMean, "initialBelief");
        initialCovariance = required(parts.initialCovariance, "initialBelief");
        motion = required(parts.motion, "motion");
        motionJacobian = parts.motionJacobian;
        sensor = required(parts.sensor, "sensor");
    }

    private static <T> T required(@Nullable T part, String method) {
        if (part == null) {
            throw new IllegalStateException("the Gaussian model is incomplete: call " + method + " before build");
        }
        return part;
    }

    /**
     * Starts a description.
     *
     * @param coordinates the whole state as numbers
     * @param stateAt returns the state that has the given coordinates; it may keep the array
     * @throws IllegalArgumentException if an axis is a category
     */
    public static <S, A, O> Builder<S, A, O> builder(Coordinates<S> coordinates, Function<double[], S> stateAt) {
        return new Builder<>(coordinates, stateAt);
    }

    /** Returns the axes of x. */
    public Coordinates<S> coordinates() {
        return coordinates;
    }

    /** Returns the state that has these coordinates. The state may keep the array. */
    public S stateAt(double[] x) {
        return stateAt.apply(x);
    }

    /** Returns a copy of μ₀. */
    public double[] initialMean() {
        return initialMean.clone();
    }

    /** Returns a copy of P₀. */
    public double[][] initialCovariance() {
        return copyOf(initialCovariance);
    }

    private static double[][] copyOf(double[][] matrix) {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    /** Returns m, the number of leading axes that move. */
    public int movingAxes() {
        return motion.axes();
    }

    /** Returns f(x, a), which has m numbers. */
    public double[] motionMean(double[] x, A action) {
        return Shapes.vector("the mean of the motion", motion.mean().apply(x, action), motion.axes());
    }

    /** Returns Q(x, a), which has m rows and m columns. */
    public double[][] motionCovariance(double[] x, A action) {
        return Shapes.matrix(
                "the covariance of the motion", motion.covariance().apply(x, action), motion.axes(), motion.axes());
    }

    /** Returns ∂f/∂x, which has m rows and a column for each axis, if the problem gives it. */
    public Optional<double[][]> motionJacobian(double[] x, A action) {
        return Optional.ofNullable(motionJacobian)
                .map(given ->
                        Shapes.matrix("the Jacobian of the motion", given.apply(x, action), motion.axes(), x.length));
    }

    /** Returns the measurements that an observation holds. */
    public List<Measurement> measurements(A action, O observation) {
        return sensor.apply(action, observation);
    }

    /** Collects the parts of a {@link GaussianModel}. The initial belief, the motion and the sensor are required. */
    public static final class Builder<S, A, O> {
        private final Coordinates<S> coordinates;
        private final Function<double[], S> stateAt;
        private final int dimension;
        private double @Nullable [] initialMean;
        private double @Nullable [][] initialCovariance;
        private @Nullable Motion<A> motion;
        private @Nullable BiFunction<double[], A, double[][]> motionJacobian;
        private @Nullable BiFunction<A, O, List<Measurement>> sensor;

        private Builder(Coordinates<S> coordinates, Function<double[], S> stateAt) {
            this.coordinates = coordinates;
            this.stateAt = stateAt;
            dimension = coordinates.dimension();
            if (AxisNoise.noisyAxes(coordinates).length < dimension) {
                throw new IllegalArgumentException("a Gaussian belief cannot represent a category, but one of the axes "
                        + coordinates.axes() + " is a category");
            }
        }

        /** Sets μ₀ and P₀. */
        public Builder<S, A, O> initialBelief(double[] mean, double[][] covariance) {
            initialMean = Shapes.vector("the initial mean", mean, dimension).clone();
            initialCovariance = copyOf(Shapes.matrix("the initial covariance", covariance, dimension, dimension));
            return this;
        }

        /** Sets μ₀, and a diagonal P₀ with these variances. */
        public Builder<S, A, O> initialBelief(double[] mean, double... variances) {
            Shapes.vector("the initial variances", variances, dimension);
            double[][] covariance = new double[dimension][dimension];
            for (int axis = 0; axis < dimension; axis++) {
                covariance[axis][axis] = variances[axis];
            }
            return initialBelief(mean, covariance);
        }

        /**
         * Sets f and Q for the first m axes. The other axes are static, as the landmarks of a map are, and cost the filter
         * almost nothing when it predicts.
         *
         * @param mean {@code (x, action) -> } the next m coordinates without noise
         * @param covariance {@code (x, action) -> } the m × m covariance of the noise
         */
        public Builder<S, A, O> motion(
                int movingAxes,
                BiFunction<double[], A, double[]> mean,
                BiFunction<double[], A, double[][]> covariance) {
            if (movingAxes < 0 || movingAxes > dimension) {
                throw new IllegalArgumentException(
                        "the number of moving axes must be from 0 to " + dimension + ", but is " + movingAxes);
            }
            motion = new Motion<>(movingAxes, mean, covariance);
            return this;
        }

        /** Takes f and Q from a motion on the same axes. */
        public Builder<S, A, O> motion(GaussianMotion<S, A> given) {
            return motion(
                    dimension,
                    (x, action) -> filled(into -> given.mean(stateAt.apply(x.clone()), action, into)),
                    (x, action) -> given.noise(action).covariance());
        }

        /** Takes f and Q from a motion on the same axes whose noise depends on the state. */
        public Builder<S, A, O> motion(VaryingMotion<S, A> given) {
            return motion(
                    dimension,
                    (x, action) -> filled(into -> given.mean(stateAt.apply(x.clone()), action, into)),
                    (x, action) -> given.noise(stateAt.apply(x.clone()), action).covariance());
        }

        private double[] filled(Consumer<double[]> writer) {
            double[] position = new double[dimension];
            writer.accept(position);
            return position;
        }

        /** Sets ∂f/∂x, with m rows and a column for each axis. Without it, the filters use central differences. */
        public Builder<S, A, O> motionJacobian(BiFunction<double[], A, double[][]> derivative) {
            motionJacobian = derivative;
            return this;
        }

        /** Sets the function {@code (action, observation) -> } the measurements that the observation holds. */
        public Builder<S, A, O> sensor(BiFunction<A, O, List<Measurement>> measurements) {
            sensor = measurements;
            return this;
        }

        /**
         * Returns the model.
         *
         * @throws IllegalStateException naming a required part that is missing
         */
        public GaussianModel<S, A, O> build() {
            return new GaussianModel<>(this);
        }
    }
}
