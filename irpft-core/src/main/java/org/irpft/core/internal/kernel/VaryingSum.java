package org.irpft.core.internal.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Gaussian;
import org.irpft.api.ModelException;
import org.irpft.api.VaryingMotion;
import org.irpft.api.internal.AxisNoise;

/**
 * Evaluates the predicted density Σⱼ wⱼ T(s' | sⱼ, a) for a {@link VaryingMotion}, whose covariance
 * differs between the parent particles sⱼ. Not thread-safe.
 */
public final class VaryingSum<S, A> {
    private final VaryingMotion<S, A> motion;
    private final Coordinates<S> coordinates;
    private final int[] axes;
    private final boolean[] isAngle;
    private final Arithmetic arithmetic = Arithmetic.best();
    private final double[] position;

    /**
     * For each parent: the mean on each axis, the inverse Cholesky factor L⁻¹ row by row, and the
     * log of the weight times the peak density.
     */
    private double[][] means = new double[0][];

    private double[][] whitening = new double[0][];
    private double[] logPeaks = new double[0];
    private double[][] gaps = new double[0][];
    private double[] white = new double[0];
    private double[] terms = new double[0];
    private int size;

    public VaryingSum(VaryingMotion<S, A> motion) {
        this.motion = motion;
        coordinates = motion.coordinates();
        axes = AxisNoise.noisyAxes(coordinates);
        position = new double[coordinates.dimension()];
        isAngle = new boolean[axes.length];
        IntStream.range(0, axes.length)
                .forEach(row -> isAngle[row] = coordinates.kindOf(axes[row]) == Coordinates.Kind.ANGLE);
    }

    /**
     * Loads the parent particles. Returns false if the noise on an angle is so wide that its
     * wrapping around the circle matters; the caller must then sum pair by pair.
     */
    public boolean begin(Belief<S> prior, A action) {
        makeRoom(prior.size());
        size = 0;
        for (int j = 0; j < prior.size(); j++) {
            if (prior.weight(j) > 0 && !add(prior.state(j), action, prior.weight(j))) {
                return false;
            }
        }
        return true;
    }

    private void makeRoom(int parents) {
        int length = Arithmetic.padded(parents);
        if (terms.length < length) {
            means = new double[position.length][length];
            whitening = new double[axes.length * (axes.length + 1) / 2][length];
            gaps = new double[axes.length][length];
            logPeaks = new double[length];
            white = new double[length];
            terms = new double[length];
        }
    }

    private boolean add(S parent, A action, double weight) {
        motion.mean(parent, action, position);
        Gaussian noise = motion.noise(parent, action);
        if (noise.dimension() != axes.length) {
            throw new ModelException("VaryingMotion.noise has "
                    + AxisNoise.misfit(coordinates, noise).orElseThrow());
        }
        for (int axis = 0; axis < position.length; axis++) {
            means[axis][size] = position[axis];
        }
        for (int row = 0, entry = 0; row < axes.length; row++) {
            if (isAngle[row] && AxisNoise.REACH * AxisNoise.deviation(noise, row) >= Math.PI) {
                return false;
            }
            for (int column = 0; column <= row; column++) {
                whitening[entry++][size] = noise.inverseFactor(row, column);
            }
        }
        logPeaks[size++] = Math.log(weight) + noise.logPeakDensity();
        return true;
    }

    /**
     * Returns ln Σⱼ wⱼ T(arrival | sⱼ, a). Each loop runs over the parents and does one simple
     * operation, so that the JIT compiler vectorises the loop.
     */
    public double logDensity(S arrival) {
        coordinates.read(arrival, position);
        System.arraycopy(logPeaks, 0, terms, 0, size);
        for (int row = 0, entry = 0; row < axes.length; row++) {
            findGaps(position[axes[row]], means[axes[row]], isAngle[row], gaps[row]);
            Arrays.fill(white, 0, size, 0);
            for (int column = 0; column <= row; column++) {
                addProducts(whitening[entry++], gaps[column], 1, white);
            }
            addProducts(white, white, -0.5, terms);
        }
        for (int axis = 0; axis < position.length && axes.length < position.length; axis++) {
            for (int j = 0; j < size && coordinates.kindOf(axis) == Coordinates.Kind.CATEGORY; j++) {
                terms[j] = means[axis][j] == position[axis] ? terms[j] : Double.NEGATIVE_INFINITY;
            }
        }
        double largest = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < size; j++) {
            largest = Math.max(largest, terms[j]);
        }
        if (largest == Double.NEGATIVE_INFINITY) {
            return largest;
        }
        arithmetic.exp(terms, largest, size, terms);
        double sum = 0;
        for (int j = 0; j < size; j++) {
            sum += terms[j];
        }
        return largest + Math.log(sum);
    }

    private void findGaps(double value, double[] from, boolean wraps, double[] into) {
        double turn = wraps ? 2 * Math.PI : 0;
        for (int j = 0; j < size; j++) {
            into[j] = value - from[j] - turn * Math.rint((value - from[j]) * (0.5 / Math.PI));
        }
    }

    private void addProducts(double[] first, double[] second, double scale, double[] into) {
        for (int j = 0; j < size; j++) {
            into[j] += scale * first[j] * second[j];
        }
    }
}
