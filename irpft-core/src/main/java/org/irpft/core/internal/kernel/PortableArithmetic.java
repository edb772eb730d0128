package org.irpft.core.internal.kernel;

/**
 * The {@link Arithmetic} in plain Java.
 *
 * <p>2^−t is computed as 1 / P(t)^256, where P is a polynomial that approximates 2^(t/256). This
 * form needs no branch and no bit manipulation, so HotSpot's C2 compiler vectorises it. Pairs are
 * processed in blocks, because C2 vectorises only long, simple loops.
 */
final class PortableArithmetic implements Arithmetic {
    private static final int BLOCK = 2048;
    private static final double LEAST_EXPONENT = -700;

    // The polynomial approximates 2^(t/256) on [0, 80] to a relative error of 4e-15. Beyond 80 the
    // polynomial keeps rising, so the resulting terms stay below 2^−80.
    private static final double C0 = 0.999999999999996;
    private static final double C1 = 0.002707606174068749;
    private static final double C2 = 3.665565595215231e-06;
    private static final double C3 = 3.3083028497164077e-09;
    private static final double C4 = 2.2393869087922575e-12;
    private static final double C5 = 1.2128997799385265e-15;
    private static final double C6 = 5.440263719381203e-19;
    private static final double C7 = 2.3596379566793587e-22;

    private double[] block = new double[0];

    @Override
    public String name() {
        return "portable";
    }

    @Override
    public double leastAccurateSum() {
        return 0x1p-44;
    }

    @Override
    public void pairSums(WeightedPoints points, WeightedPoints centres, double[] into) {
        int columns = centres.size;
        if (block.length < Math.max(BLOCK, columns)) {
            block = new double[Math.max(BLOCK, columns)];
        }
        int rowsPerBlock = block.length / columns;
        for (int first = 0; first < points.size; first += rowsPerBlock) {
            int rows = Math.min(rowsPerBlock, points.size - first);
            for (int row = 0; row < rows; row++) {
                squaredDistances(points, first + row, centres, row * columns);
            }
            polynomial(block, rows * columns);
            inversePower(block, rows * columns);
            for (int row = 0; row < rows; row++) {
                into[first + row] = dot(centres.weights, columns, row * columns);
            }
        }
    }

    private void squaredDistances(WeightedPoints points, int point, WeightedPoints centres, int offset) {
        double[] into = block;
        double[] xs = centres.axes[0];
        double[] ys = centres.axes[1];
        double x = points.axes[0][point];
        double y = points.axes[1][point];
        int size = centres.size;
        for (int j = 0; j < size; j++) {
            into[offset + j] = (x - xs[j]) * (x - xs[j]) + (y - ys[j]) * (y - ys[j]);
        }
        for (int axis = 2; axis < centres.axes.length; axis++) {
            double[] zs = centres.axes[axis];
            double z = points.axes[axis][point];
            for (int j = 0; j < size; j++) {
                into[offset + j] += (z - zs[j]) * (z - zs[j]);
            }
        }
    }

    private static void polynomial(double[] values, int size) {
        for (int i = 0; i < size; i++) {
            double t = values[i];
            values[i] = ((((((C7 * t + C6) * t + C5) * t + C4) * t + C3) * t + C2) * t + C1) * t + C0;
        }
    }

    private static void inversePower(double[] values, int size) {
        for (int i = 0; i < size; i++) {
            double square = values[i] * values[i];
            double fourth = square * square;
            double eighth = fourth * fourth;
            double power16 = eighth * eighth;
            double power32 = power16 * power16;
            double power64 = power32 * power32;
            double power128 = power64 * power64;
            values[i] = 1 / (power128 * power128);
        }
    }

    private double dot(double[] weights, int size, int offset) {
        double even = 0;
        double odd = 0;
        int j = 0;
        for (; j + 1 < size; j += 2) {
            even += weights[j] * block[offset + j];
            odd += weights[j + 1] * block[offset + j + 1];
        }
        return j < size ? even + odd + weights[j] * block[offset + j] : even + odd;
    }

    @Override
    public void exp(double[] values, double shift, int size, double[] into) {
        for (int i = 0; i < size; i++) {
            into[i] = values[i] - shift < LEAST_EXPONENT ? 0 : Math.exp(values[i] - shift);
        }
    }

    @Override
    public void log(double[] values, int size) {
        for (int i = 0; i < size; i++) {
            values[i] = Math.log(values[i]);
        }
    }

    @Override
    public void spread(double[] window, GridPatch patch, double[] grid) {
        for (int row = patch.first, at = patch.start; row < patch.last; row++, at += patch.stride) {
            addRow(window, 0, patch.scale * patch.shares[row], grid, at);
        }
    }

    @Override
    public void gather(double[] grid, GridPatch patch, double[] window) {
        for (int row = patch.first, at = patch.start; row < patch.last; row++, at += patch.stride) {
            addRow(grid, at, patch.scale * patch.shares[row], window, 0);
        }
    }

    private static void addRow(double[] from, int fromIndex, double scale, double[] to, int toIndex) {
        for (int i = 0; i < WINDOW; i++) {
            to[toIndex + i] += scale * from[fromIndex + i];
        }
    }
}
