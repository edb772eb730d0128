package org.irpft.benchmarks.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.filtering.kalman.ProcessEstimate;
import org.hipparchus.filtering.kalman.extended.ExtendedKalmanFilter;
import org.hipparchus.filtering.kalman.extended.NonLinearEvolution;
import org.hipparchus.filtering.kalman.extended.NonLinearProcess;
import org.hipparchus.linear.CholeskyDecomposer;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.irpft.api.Belief;
import org.irpft.api.BeliefUpdater;
import org.irpft.api.Deadline;
import org.irpft.api.GaussianModel;
import org.irpft.api.Measurement;
import org.irpft.core.internal.Streams;
import org.irpft.filters.KalmanFilters;
import org.irpft.problems.activeslam.ActiveSlam;
import org.irpft.problems.activeslam.ActiveSlam.Move;
import org.irpft.problems.activeslam.ActiveSlam.Sighting;
import org.irpft.problems.activeslam.ActiveSlam.State;

/**
 * Times our extended Kalman filter and Hipparchus's on the same episodes of {@code active-slam}, with the same model and the
 * same Jacobians. Only steps that see a landmark are timed. The argument is the number of landmarks, and the output is the
 * nanoseconds of an update for each filter.
 */
public final class KalmanTimes {
    private static final int EPISODES = 20;
    private static final int STEPS = 14;
    private static final int ROUNDS = 5;
    private static final Duration ROUND = Duration.ofMillis(400);

    private record Update(Belief<State> prior, ProcessEstimate estimate, Move move, List<Sighting> sightings) {}

    private record Reading(double getTime, RealVector getValue, RealMatrix getCovariance)
            implements org.hipparchus.filtering.kalman.Measurement {}

    private final ActiveSlam problem;
    private final GaussianModel<State, Move, List<Sighting>> model;
    private final BeliefUpdater<State, Move, List<Sighting>> filter;
    private final UniformRandomProvider random = Streams.of(1);

    private KalmanTimes(int landmarks) {
        ActiveSlam.Parameters usual = ActiveSlam.Parameters.DEFAULT;
        problem = new ActiveSlam(new ActiveSlam.Parameters(
                landmarks,
                usual.mapDeviation(),
                usual.sensingRadius(),
                usual.sensorDeviation(),
                usual.motionDeviation(),
                usual.discount()));
        model = problem.gaussianModel().orElseThrow();
        filter = KalmanFilters.extended(problem);
    }

    public static void main(String[] arguments) {
        KalmanTimes times = new KalmanTimes(Integer.parseInt(arguments[0]));
        List<Update> updates = times.record();
        double ours = Double.POSITIVE_INFINITY;
        double theirs = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            ours = Math.min(
                    ours, nanosEach(updates, update -> times.ours(update).mean(times.model.coordinates())[0]));
            theirs = Math.min(
                    theirs,
                    nanosEach(updates, update -> times.theirs(update).getState().getEntry(0)));
        }
        System.out.println(ours + " " + theirs);
    }

    private static double nanosEach(List<Update> updates, ToDoubleFunction<Update> work) {
        long start = System.nanoTime();
        long count = 0;
        for (Deadline end = Deadline.after(ROUND); !end.hasPassed(); count += updates.size()) {
            if (Double.isNaN(updates.stream().mapToDouble(work).sum())) {
                throw new IllegalStateException("a filter gave NaN");
            }
        }
        return (double) (System.nanoTime() - start) / (double) count;
    }

    /** Follows the hand-written policy, and checks on the way that both filters give the same mean. */
    private List<Update> record() {
        List<Update> updates = new ArrayList<>();
        for (int episode = 0; episode < EPISODES; episode++) {
            State state = problem.initialState(random);
            Belief<State> belief = filter.initialBelief(1, random);
            for (int step = 0; step < STEPS; step++) {
                Move move = problem.rolloutPolicy().orElseThrow().action(belief, random);
                state = problem.nextState(state, move, random);
                ProcessEstimate estimate = new ProcessEstimate(
                        0,
                        MatrixUtils.createRealVector(belief.mean(model.coordinates())),
                        MatrixUtils.createRealMatrix(belief.covariance(model.coordinates())));
                Update update = new Update(belief, estimate, move, problem.observe(move, state, random));
                belief = ours(update);
                if (!update.sightings().isEmpty()) {
                    if (Math.abs(theirs(update).getState().getEntry(0) - belief.mean(model.coordinates())[0]) > 1e-9) {
                        throw new IllegalStateException("the two filters disagree");
                    }
                    updates.add(update);
                }
            }
        }
        return updates;
    }

    private Belief<State> ours(Update update) {
        return filter.correct(
                        filter.predict(update.prior(), update.move(), random),
                        update.move(),
                        update.sightings(),
                        random)
                .orElseThrow()
                .posterior();
    }

    /** Hipparchus's filter keeps its estimate, so a search would make a new filter for each update too. */
    private ProcessEstimate theirs(Update update) {
        double[] x = update.estimate().getState().toArray();
        RealMatrix transition = MatrixUtils.createRealIdentityMatrix(x.length);
        transition.setSubMatrix(model.motionJacobian(x, update.move()).orElseThrow(), 0, 0);
        RealMatrix motionNoise = MatrixUtils.createRealMatrix(x.length, x.length);
        motionNoise.setSubMatrix(model.motionCovariance(x, update.move()), 0, 0);
        System.arraycopy(model.motionMean(x, update.move()), 0, x, 0, model.movingAxes());
        List<Measurement> measurements = model.measurements(update.move(), update.sightings());
        int size = 2 * measurements.size();
        RealMatrix jacobian = MatrixUtils.createRealMatrix(size, x.length);
        RealMatrix sensorNoise = MatrixUtils.createRealMatrix(size, size);
        RealVector innovation = MatrixUtils.createRealVector(size);
        for (int first = 0; first < size; first += 2) {
            Measurement measurement = measurements.get(first / 2);
            jacobian.setSubMatrix(measurement.jacobian(x).orElseThrow(), first, 0);
            sensorNoise.setSubMatrix(measurement.covariance(x), first, first);
            double[] expected = measurement.mean(x);
            for (int k = 0; k < 2; k++) {
                innovation.setEntry(first + k, measurement.kindOf(k).difference(measurement.value(k), expected[k]));
            }
        }
        NonLinearProcess<Reading> process = new NonLinearProcess<>() {
            @Override
            public NonLinearEvolution getEvolution(double time, RealVector previous, Reading reading) {
                return new NonLinearEvolution(1, MatrixUtils.createRealVector(x), transition, motionNoise, jacobian);
            }

            @Override
            public RealVector getInnovation(Reading reading, NonLinearEvolution evolution, RealMatrix covariance) {
                return innovation;
            }
        };
        return new ExtendedKalmanFilter<>(new CholeskyDecomposer(1e-6, 1e-15), process, update.estimate())
                .estimationStep(new Reading(1, innovation, sensorNoise));
    }
}
