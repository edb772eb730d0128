package org.irpft.core.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Coordinates;
import org.irpft.api.Gaussian;
import org.irpft.api.GaussianModel;
import org.irpft.api.Measurement;
import org.irpft.api.ModelException;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.Text;
import org.irpft.core.internal.Model;

/** Compares the means, the covariances and the Jacobians of a Gaussian model with the problem's own samplers. */
record GaussianCheck<S, A, O>(
        Pomdp<S, A, O> problem,
        GaussianModel<S, A, O> model,
        List<Probe<S, A, O>> probes,
        UniformRandomProvider random) {
    private static final int CONDITIONS = 12;
    private static final int DRAWS = 4000;
    private static final int FEWEST_DRAWS = 1000;

    /** Wrapping hides the variance of an angle whose standard deviation is larger than this. */
    private static final double WIDEST_ANGLE = 0.8;

    private static final double RELATIVE_STEP = 1e-6;
    private static final double JACOBIAN_TOLERANCE = 1e-3;

    /** A function may have kinks, so a Jacobian is wrong only if it disagrees at more than this fraction of the states. */
    private static final double MOST_KINKS = 0.02;

    /** Throws a {@link ModelException} that names the first disagreement. */
    void run() {
        Coordinates<S> axes = model.coordinates();
        double[] position = axes.toArray(probes.get(0).state());
        double[] back = errorOf(model.stateAt(position.clone()), position);
        if (IntStream.range(0, back.length)
                .anyMatch(axis -> Math.abs(back[axis]) > RELATIVE_STEP * (1 + Math.abs(position[axis])))) {
            throw new ModelException("stateAt gave a state with other coordinates than " + Text.show(position));
        }
        compareStates(
                "initialState and the initial belief",
                () -> Model.initialState(problem, random),
                model.initialMean(),
                model.initialCovariance());
        List<Probe<S, A, O>> continuing = probes.stream()
                .filter(probe -> !problem.isTerminal(probe.next()))
                .toList();
        List<Probe<S, A, O>> measured = continuing.stream()
                .filter(probe ->
                        !model.measurements(probe.action(), probe.observation()).isEmpty())
                .toList();
        for (int condition = 0; condition < CONDITIONS; condition++) {
            compareMotion(probes.get(random.nextInt(probes.size())));
            if (!measured.isEmpty()) {
                compareSensor(measured.get(random.nextInt(measured.size())));
            }
        }
        requireMostlyRight("the Jacobian of the motion", probes, this::motionJacobianError);
        requireMostlyRight("the Jacobian of a measurement", measured, this::sensorJacobianError);
    }

    private double[] errorOf(S state, double[] mean) {
        double[] error = model.coordinates().toArray(state);
        Arrays.setAll(error, axis -> model.coordinates().kindOf(axis).difference(error[axis], mean[axis]));
        return error;
    }

    private void compareMotion(Probe<S, A, O> probe) {
        double[] from = model.coordinates().toArray(probe.state());
        double[] mean = from.clone();
        System.arraycopy(model.motionMean(from, probe.action()), 0, mean, 0, model.movingAxes());
        double[][] noise = model.motionCovariance(from, probe.action());
        double[][] covariance = new double[from.length][];
        Arrays.setAll(
                covariance,
                row -> row < noise.length ? Arrays.copyOf(noise[row], from.length) : new double[from.length]);
        compareStates(
                "nextState and the Gaussian motion for " + probe,
                () -> Model.nextState(problem, probe.state(), probe.action(), random),
                mean,
                covariance);
    }

    private void compareStates(String what, Supplier<S> sampler, double[] mean, double[][] covariance) {
        List<S> states = Stream.generate(sampler).limit(DRAWS).toList();
        // A terminal state's coordinates may mean anything, and leaving such states out would bias the rest.
        if (states.stream().noneMatch(problem::isTerminal)) {
            int[] axes = IntStream.range(0, mean.length)
                    .filter(axis -> isMeasurable(model.coordinates().kindOf(axis), covariance[axis][axis]))
                    .toArray();
            MomentTest.run(
                    what,
                    states.stream()
                            .map(state -> select(errorOf(state, mean), axes))
                            .toList(),
                    select(covariance, axes),
                    k -> model.coordinates().axes().get(axes[k]));
        }
    }

    private static boolean isMeasurable(Coordinates.Kind kind, double variance) {
        return kind == Coordinates.Kind.REAL || variance < WIDEST_ANGLE * WIDEST_ANGLE;
    }

    private static double[] select(double[] vector, int[] indices) {
        return Arrays.stream(indices).mapToDouble(index -> vector[index]).toArray();
    }

    private static double[][] select(double[][] matrix, int[] indices) {
        return Arrays.stream(indices)
                .mapToObj(row -> select(matrix[row], indices))
                .toArray(double[][]::new);
    }

    /** Measurements vary from draw to draw, so each is whitened, and those in the same place of the list are pooled. */
    private void compareSensor(Probe<S, A, O> probe) {
        double[] x = model.coordinates().toArray(probe.next());
        Map<List<Integer>, List<double[]>> errorsByPlace = new LinkedHashMap<>();
        for (int draw = 0; draw < DRAWS; draw++) {
            List<Measurement> measurements =
                    model.measurements(probe.action(), Model.observe(problem, probe.action(), probe.next(), random));
            for (int place = 0; place < measurements.size(); place++) {
                double[] error = whitenedError(measurements.get(place), x);
                errorsByPlace
                        .computeIfAbsent(List.of(place, error.length), key -> new ArrayList<>())
                        .add(error);
            }
        }
        errorsByPlace.forEach((key, errors) -> {
            if (errors.size() >= FEWEST_DRAWS && key.get(1) > 0) {
                MomentTest.run(
                        "observe and measurement " + key.get(0) + " for action " + Text.show(probe.action())
                                + " and state " + Text.show(probe.next()),
                        errors,
                        Gaussian.isotropic(key.get(1), 1).covariance(),
                        component -> "component " + component + ", in units of its stated noise,");
            }
        });
    }

    private static double[] whitenedError(Measurement measurement, double[] x) {
        double[] mean = measurement.mean(x);
        double[][] covariance = measurement.covariance(x);
        int[] present = IntStream.range(0, mean.length)
                .filter(k ->
                        !Double.isNaN(measurement.value(k)) && isMeasurable(measurement.kindOf(k), covariance[k][k]))
                .toArray();
        double[] white = new double[present.length];
        if (present.length > 0) {
            Gaussian noise = Gaussian.withCovariance(select(covariance, present));
            for (int column = 0; column < present.length; column++) {
                int k = present[column];
                double error = measurement.kindOf(k).difference(measurement.value(k), mean[k]);
                for (int row = column; row < present.length; row++) {
                    white[row] += noise.inverseFactor(row, column) * error;
                }
            }
        }
        return white;
    }

    private void requireMostlyRight(
            String what, List<Probe<S, A, O>> cases, Function<Probe<S, A, O>, Optional<String>> error) {
        List<String> errors =
                cases.stream().flatMap(probe -> error.apply(probe).stream()).toList();
        if (errors.size() > 1 + MOST_KINKS * cases.size()) {
            throw new ModelException(what + " disagrees with central differences at " + errors.size() + " of "
                    + cases.size() + " states: " + errors.get(0));
        }
    }

    private Optional<String> motionJacobianError(Probe<S, A, O> probe) {
        double[] x = model.coordinates().toArray(probe.state());
        return model.motionJacobian(x, probe.action())
                .flatMap(given -> jacobianError(
                        given, at -> model.motionMean(at, probe.action()), model.coordinates()::kindOf, x));
    }

    private Optional<String> sensorJacobianError(Probe<S, A, O> probe) {
        double[] x = model.coordinates().toArray(probe.next());
        return model.measurements(probe.action(), probe.observation()).stream()
                .flatMap(
                        measurement -> measurement
                                .jacobian(x)
                                .flatMap(given -> jacobianError(given, measurement::mean, measurement::kindOf, x))
                                .stream())
                .findFirst();
    }

    private Optional<String> jacobianError(
            double[][] given, UnaryOperator<double[]> function, IntFunction<Coordinates.Kind> kinds, double[] x) {
        for (int axis = 0; axis < x.length; axis++) {
            double step = RELATIVE_STEP * Math.max(1, Math.sqrt(Math.abs(x[axis])));
            double[] above = x.clone();
            double[] below = x.clone();
            above[axis] += step;
            below[axis] -= step;
            double[] high = function.apply(above);
            double[] low = function.apply(below);
            for (int row = 0; row < given.length; row++) {
                double slope = kinds.apply(row).difference(high[row], low[row]) / (2 * step);
                double scale = Arrays.stream(given[row]).map(Math::abs).max().orElse(0);
                if (Math.abs(slope - given[row][axis]) > JACOBIAN_TOLERANCE * scale + 10 * Math.ulp(high[row]) / step) {
                    return Optional.of(String.format(
                            Locale.ROOT,
                            "row %d has %.4g for the axis %s, but the derivative is %.4g",
                            row,
                            given[row][axis],
                            model.coordinates().axes().get(axis),
                            slope));
                }
            }
        }
        return Optional.empty();
    }
}
