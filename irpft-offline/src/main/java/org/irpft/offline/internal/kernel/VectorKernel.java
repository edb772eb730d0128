package org.irpft.offline.internal.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The kernel in vector instructions. Load this class only if {@link VectorSupport} allows it. */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Float> SPECIES =
            FloatVector.SPECIES_PREFERRED.length() > PADDING ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    static int lanes() {
        return LANES;
    }

    @Override
    public boolean score(float[] tile, int[] offsets, float[] weights, int size, float threshold, float[] scores) {
        boolean reached = false;
        for (int lane = 0; lane < TILE; lane += 4 * LANES) {
            reached |= scoreFourRegisters(tile, lane, offsets, weights, size, threshold, scores);
        }
        return reached;
    }

    private static boolean scoreFourRegisters(
            float[] tile, int lane, int[] offsets, float[] weights, int size, float threshold, float[] scores) {
        FloatVector s0 = FloatVector.zero(SPECIES);
        FloatVector s1 = s0;
        FloatVector s2 = s0;
        FloatVector s3 = s0;
        for (int k = 0; k < size; k++) {
            int at = offsets[k] + lane;
            FloatVector weight = FloatVector.broadcast(SPECIES, weights[k]);
            s0 = FloatVector.fromArray(SPECIES, tile, at).fma(weight, s0);
            s1 = FloatVector.fromArray(SPECIES, tile, at + LANES).fma(weight, s1);
            s2 = FloatVector.fromArray(SPECIES, tile, at + 2 * LANES).fma(weight, s2);
            s3 = FloatVector.fromArray(SPECIES, tile, at + 3 * LANES).fma(weight, s3);
        }
        s0.intoArray(scores, lane);
        s1.intoArray(scores, lane + LANES);
        s2.intoArray(scores, lane + 2 * LANES);
        s3.intoArray(scores, lane + 3 * LANES);
        return s0.max(s1).max(s2.max(s3)).compare(VectorOperators.GE, threshold).anyTrue();
    }

    @Override
    public boolean anyProductReaches(float[] left, float[] right, int from, float limit) {
        for (int i = 0; i < left.length; i += LANES) {
            if (FloatVector.fromArray(SPECIES, left, i)
                    .mul(FloatVector.fromArray(SPECIES, right, from + i))
                    .compare(VectorOperators.GE, limit)
                    .anyTrue()) {
                return true;
            }
        }
        return false;
    }
}
