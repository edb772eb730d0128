package org.irpft.core.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The {@link Arithmetic} that uses the Vector API.
 *
 * <p>It uses only operations whose result is exactly specified in every lane, so results do not
 * change when the JIT compiles a method. No vector is passed between methods, because a method that
 * is not inlined would allocate its vectors on the heap.
 */
final class VectorArithmetic implements Arithmetic {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    /**
     * The number of vectors in a window, from three to five. The code for each vector is written
     * out, so that the vectors stay in registers.
     */
    private static final int VECTORS = (WINDOW + LANES - 1) / LANES;

    /**
     * Adding this constant rounds a double to an integer, which is then held in the low bits of the
     * result.
     */
    private static final double ROUNDER = 0x1.8p52;

    private static final int FRACTION_BITS = 52;
    private static final double LARGEST_EXPONENT = 1010;
    private static final double LN_2 = Math.log(2);
    private static final long SQRT_HALF_BITS = Double.doubleToRawLongBits(Math.sqrt(0.5));

    // The polynomial approximates 2^f on [−½, ½] to a relative error of 8e-13.
    private static final double C1 = 0.6931471805459335;
    private static final double C2 = 0.2402265069581299;
    private static final double C3 = 0.05550410941205933;
    private static final double C4 = 0.009618129159402558;
    private static final double C5 = 0.0013333450568000645;
    private static final double C6 = 0.00015403455852453838;
    private static final double C7 = 1.5310079402249296e-05;
    private static final double C8 = 1.3255224878668817e-06;

    static int lanes() {
        return SPECIES.length();
    }

    @Override
    public String name() {
        return "vector";
    }

    @Override
    public double leastAccurateSum() {
        return 0x1p-900;
    }

    @Override
    public void pairSums(WeightedPoints points, WeightedPoints centres, double[] into) {
        for (int i = 0; i < points.size; i += SPECIES.length()) {
            sumLanes(points.axes, i, centres, into);
        }
    }

    private static void sumLanes(double[][] points, int first, WeightedPoints centres, double[] into) {
        double[][] axes = centres.axes;
        double[] xs = axes[0];
        double[] ys = axes[1];
        double[] weights = centres.weights;
        DoubleVector x = DoubleVector.fromArray(SPECIES, points[0], first);
        DoubleVector y = DoubleVector.fromArray(SPECIES, points[1], first);
        DoubleVector rounder = DoubleVector.broadcast(SPECIES, ROUNDER);
        DoubleVector largest = DoubleVector.broadcast(SPECIES, LARGEST_EXPONENT);
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int j = 0; j < centres.size; j++) {
            DoubleVector dx = x.sub(xs[j]);
            DoubleVector dy = y.sub(ys[j]);
            DoubleVector square = dx.fma(dx, dy.mul(dy));
            for (int axis = 2; axis < axes.length; axis++) {
                DoubleVector gap =
                        DoubleVector.fromArray(SPECIES, points[axis], first).sub(axes[axis][j]);
                square = gap.fma(gap, square);
            }
            square = square.blend(largest, largest.lt(square));
            DoubleVector whole = rounder.sub(square);
            DoubleVector f = rounder.sub(whole).sub(square);
            DoubleVector power = f.fma(C8, C7)
                    .fma(f, f.broadcast(C6))
                    .fma(f, f.broadcast(C5))
                    .fma(f, f.broadcast(C4))
                    .fma(f, f.broadcast(C3))
                    .fma(f, f.broadcast(C2))
                    .fma(f, f.broadcast(C1))
                    .fma(f, f.broadcast(1.0));
            LongVector exponent = whole.reinterpretAsLongs().lanewise(VectorOperators.LSHL, FRACTION_BITS);
            sum = power.reinterpretAsLongs()
                    .add(exponent)
                    .reinterpretAsDoubles()
                    .fma(f.broadcast(weights[j]), sum);
        }
        sum.intoArray(into, first);
    }

    @Override
    public void exp(double[] values, double shift, int size, double[] into) {
        for (int i = 0; i < size; i += SPECIES.length()) {
            DoubleVector x =
                    DoubleVector.fromArray(SPECIES, values, i).sub(shift).mul(1 / LN_2);
            DoubleVector whole = x.add(ROUNDER);
            DoubleVector f = x.sub(whole.sub(ROUNDER));
            DoubleVector power = f.fma(C8, C7)
                    .fma(f, f.broadcast(C6))
                    .fma(f, f.broadcast(C5))
                    .fma(f, f.broadcast(C4))
                    .fma(f, f.broadcast(C3))
                    .fma(f, f.broadcast(C2))
                    .fma(f, f.broadcast(C1))
                    .fma(f, f.broadcast(1.0));
            LongVector exponent = whole.reinterpretAsLongs().lanewise(VectorOperators.LSHL, FRACTION_BITS);
            power.reinterpretAsLongs()
                    .add(exponent)
                    .reinterpretAsDoubles()
                    .blend(DoubleVector.zero(SPECIES), x.lt(x.broadcast(-LARGEST_EXPONENT)))
                    .intoArray(into, i);
        }
    }

    /** With x = m·2^e and m near 1, ln x = e·ln 2 + 2·artanh((m − 1) / (m + 1)). */
    @Override
    public void log(double[] values, int size) {
        for (int i = 0; i < size; i += SPECIES.length()) {
            LongVector bits = DoubleVector.fromArray(SPECIES, values, i).reinterpretAsLongs();
            LongVector exponent = bits.sub(SQRT_HALF_BITS).lanewise(VectorOperators.ASHR, FRACTION_BITS);
            DoubleVector m = bits.sub(exponent.lanewise(VectorOperators.LSHL, FRACTION_BITS))
                    .reinterpretAsDoubles();
            DoubleVector e = exponent.add(Double.doubleToRawLongBits(ROUNDER))
                    .reinterpretAsDoubles()
                    .sub(ROUNDER);
            DoubleVector s = m.sub(1.0).div(m.add(1.0));
            DoubleVector z = s.mul(s);
            DoubleVector series = z.fma(2.0 / 15, 2.0 / 13)
                    .fma(z, z.broadcast(2.0 / 11))
                    .fma(z, z.broadcast(2.0 / 9))
                    .fma(z, z.broadcast(2.0 / 7))
                    .fma(z, z.broadcast(2.0 / 5))
                    .fma(z, z.broadcast(2.0 / 3))
                    .fma(z, z.broadcast(2.0));
            series.fma(s, e.mul(LN_2)).intoArray(values, i);
        }
    }

    @Override
    public void spread(double[] window, GridPatch patch, double[] grid) {
        DoubleVector part0 = DoubleVector.fromArray(SPECIES, window, 0);
        DoubleVector part1 = DoubleVector.fromArray(SPECIES, window, LANES);
        DoubleVector part2 = DoubleVector.fromArray(SPECIES, window, 2 * LANES);
        DoubleVector part3 = DoubleVector.fromArray(SPECIES, window, 3 * LANES);
        DoubleVector part4 = DoubleVector.fromArray(SPECIES, window, 4 * LANES);
        for (int row = patch.first, at = patch.start; row < patch.last; row++, at += patch.stride) {
            DoubleVector share = DoubleVector.broadcast(SPECIES, patch.scale * patch.shares[row]);
            part0.fma(share, DoubleVector.fromArray(SPECIES, grid, at)).intoArray(grid, at);
            part1.fma(share, DoubleVector.fromArray(SPECIES, grid, at + LANES)).intoArray(grid, at + LANES);
            part2.fma(share, DoubleVector.fromArray(SPECIES, grid, at + 2 * LANES))
                    .intoArray(grid, at + 2 * LANES);
            if (VECTORS > 3) {
                part3.fma(share, DoubleVector.fromArray(SPECIES, grid, at + 3 * LANES))
                        .intoArray(grid, at + 3 * LANES);
            }
            if (VECTORS > 4) {
                part4.fma(share, DoubleVector.fromArray(SPECIES, grid, at + 4 * LANES))
                        .intoArray(grid, at + 4 * LANES);
            }
        }
    }

    @Override
    public void gather(double[] grid, GridPatch patch, double[] window) {
        DoubleVector sum0 = DoubleVector.fromArray(SPECIES, window, 0);
        DoubleVector sum1 = DoubleVector.fromArray(SPECIES, window, LANES);
        DoubleVector sum2 = DoubleVector.fromArray(SPECIES, window, 2 * LANES);
        DoubleVector sum3 = DoubleVector.fromArray(SPECIES, window, 3 * LANES);
        DoubleVector sum4 = DoubleVector.fromArray(SPECIES, window, 4 * LANES);
        for (int row = patch.first, at = patch.start; row < patch.last; row++, at += patch.stride) {
            DoubleVector share = DoubleVector.broadcast(SPECIES, patch.scale * patch.shares[row]);
            sum0 = DoubleVector.fromArray(SPECIES, grid, at).fma(share, sum0);
            sum1 = DoubleVector.fromArray(SPECIES, grid, at + LANES).fma(share, sum1);
            sum2 = DoubleVector.fromArray(SPECIES, grid, at + 2 * LANES).fma(share, sum2);
            if (VECTORS > 3) {
                sum3 = DoubleVector.fromArray(SPECIES, grid, at + 3 * LANES).fma(share, sum3);
            }
            if (VECTORS > 4) {
                sum4 = DoubleVector.fromArray(SPECIES, grid, at + 4 * LANES).fma(share, sum4);
            }
        }
        sum0.intoArray(window, 0);
        sum1.intoArray(window, LANES);
        sum2.intoArray(window, 2 * LANES);
        sum3.intoArray(window, 3 * LANES);
        sum4.intoArray(window, 4 * LANES);
    }
}
