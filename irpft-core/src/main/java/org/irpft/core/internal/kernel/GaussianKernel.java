package org.irpft.core.internal.kernel;

import java.util.Arrays;
import org.irpft.api.Gaussian;
import org.irpft.api.internal.LogSum;
import org.irpft.core.toolkit.GaussianSum;
import org.jspecify.annotations.Nullable;

/** The {@link GaussianSum} for coordinates whose axes are all real. */
public final class GaussianKernel implements GaussianSum {
    /** Multiplying whitened coordinates by this factor turns the Gaussian into 2^(−distance²). */
    private static final double BASE_TWO_SCALE = Math.sqrt(0.5 / Math.log(2));

    private static final double HALF_LOG_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    /** With fewer points than this, the sum is always computed pair by pair. */
    private static final int FEWEST_TILED = 200;

    private final Arithmetic arithmetic;
    private final int dimension;
    private final int stride;
    private final WeightedPoints points;
    private final WeightedPoints centres;
    private final double[] whitening;
    /**
     * The first centre, which is subtracted before whitening so that points far from the origin
     * lose no precision.
     */
    private final double[] origin;

    private double logPeak;
    private @Nullable TiledSum tiled;
    private double[] sums = new double[0];

    public GaussianKernel(int dimension, Arithmetic arithmetic) {
        this.arithmetic = arithmetic;
        this.dimension = dimension;
        stride = Math.max(2, dimension);
        points = new WeightedPoints(dimension);
        centres = new WeightedPoints(dimension);
        whitening = new double[stride * stride];
        origin = new double[stride];
    }

    @Override
    public void begin(Gaussian shape, int pointCount, int centreCount) {
        for (int row = 0; row < dimension; row++) {
            for (int column = 0; column <= row; column++) {
                whitening[row * stride + column] = BASE_TWO_SCALE * shape.inverseFactor(row, column);
            }
        }
        logPeak = shape.logPeakDensity();
        reset(pointCount, centreCount);
    }

    @Override
    public void begin(double[] deviations, int pointCount, int centreCount) {
        Arrays.fill(whitening, 0);
        logPeak = 0;
        for (int axis = 0; axis < dimension; axis++) {
            whitening[axis * stride + axis] = BASE_TWO_SCALE / deviations[axis];
            logPeak -= Math.log(deviations[axis]) + HALF_LOG_TWO_PI;
        }
        reset(pointCount, centreCount);
    }

    private void reset(int pointCount, int centreCount) {
        points.reset(pointCount);
        centres.reset(centreCount);
        if (sums.length < points.weights.length) {
            sums = new double[points.weights.length];
        }
    }

    @Override
    public void addCentre(double[] position, double weight) {
        if (centres.size == 0) {
            System.arraycopy(position, 0, origin, 0, dimension);
        }
        add(centres, position, weight);
    }

    @Override
    public void addPoint(double[] position, double weight) {
        add(points, position, weight);
    }

    private void add(WeightedPoints cloud, double[] position, double weight) {
        int index = cloud.size++;
        double x = position[0] - origin[0];
        double y = dimension > 1 ? position[1] - origin[1] : 0;
        cloud.weights[index] = weight;
        cloud.axes[0][index] = whitening[0] * x;
        cloud.axes[1][index] = whitening[stride] * x + whitening[stride + 1] * y;
        for (int row = 2; row < dimension; row++) {
            double white = 0;
            for (int column = 0; column <= row; column++) {
                white += whitening[row * stride + column] * (position[column] - origin[column]);
            }
            cloud.axes[row][index] = white;
        }
    }

    @Override
    public double weightedLogDensity() {
        if (points.size < FEWEST_TILED || !TiledSum.serves(dimension) || !tiled().pairSums(points, centres, sums)) {
            arithmetic.pairSums(points, centres, sums);
        }
        double least = arithmetic.leastAccurateSum();
        double total = 0;
        for (int i = 0; i < points.size; i++) {
            if (!(sums[i] >= least)) {
                total += points.weights[i] * distantLogSum(i);
                sums[i] = 1;
            }
        }
        arithmetic.log(sums, points.size);
        for (int i = 0; i < points.size; i++) {
            total += points.weights[i] * (sums[i] + logPeak);
        }
        return total;
    }

    private TiledSum tiled() {
        if (tiled == null) {
            tiled = new TiledSum(dimension, arithmetic);
        }
        return tiled;
    }

    /**
     * Returns the log of the sum for a point so far from every centre that the sum must be computed
     * in the log domain.
     */
    private double distantLogSum(int point) {
        LogSum sum = new LogSum();
        for (int j = 0; j < centres.size; j++) {
            sum.add(Math.log(centres.weights[j]) - Math.log(2) * points.squaredDistance(point, centres, j));
        }
        return sum.value();
    }
}
