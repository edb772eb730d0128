package org.irpft.offline.internal.kernel;

/** The kernel in plain loops, for a JVM without the Vector API. */
final class PortableKernel implements Kernel {
    @Override
    public boolean score(float[] tile, int[] offsets, float[] weights, int size, float threshold, float[] scores) {
        // Eight independent sums stay in registers, and keep the processor's arithmetic units busy.
        for (int lane = 0; lane < TILE; lane += 8) {
            float s0 = 0;
            float s1 = 0;
            float s2 = 0;
            float s3 = 0;
            float s4 = 0;
            float s5 = 0;
            float s6 = 0;
            float s7 = 0;
            for (int k = 0; k < size; k++) {
                int at = offsets[k] + lane;
                float weight = weights[k];
                s7 += weight * tile[at + 7];
                s0 += weight * tile[at];
                s1 += weight * tile[at + 1];
                s2 += weight * tile[at + 2];
                s3 += weight * tile[at + 3];
                s4 += weight * tile[at + 4];
                s5 += weight * tile[at + 5];
                s6 += weight * tile[at + 6];
            }
            scores[lane] = s0;
            scores[lane + 1] = s1;
            scores[lane + 2] = s2;
            scores[lane + 3] = s3;
            scores[lane + 4] = s4;
            scores[lane + 5] = s5;
            scores[lane + 6] = s6;
            scores[lane + 7] = s7;
        }
        for (int lane = 0; lane < TILE; lane++) {
            if (scores[lane] >= threshold) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean anyProductReaches(float[] left, float[] right, int from, float limit) {
        for (int i = 0; i < left.length; i++) {
            if (left[i] * right[from + i] >= limit) {
                return true;
            }
        }
        return false;
    }
}
