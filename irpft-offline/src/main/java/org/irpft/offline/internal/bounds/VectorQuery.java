package org.irpft.offline.internal.bounds;

import org.irpft.offline.internal.kernel.Kernel;
import org.irpft.offline.internal.model.SparseBelief;
import org.jspecify.annotations.Nullable;

/** The search for the best α-vector at one belief. It is reused, and belongs to one thread. */
public final class VectorQuery {
    /** Smaller weights could give subnormal products, which are slow on some processors. */
    private static final float SMALLEST_WEIGHT = 1e-20f;

    /** The best vector so far. */
    public @Nullable AlphaVector best;

    /** Its inner product with the belief. */
    public double value;

    /** The search may ignore improbable states that together have this probability, and may then miss the best vector. */
    public float ignoredMass;

    SparseBelief belief = new SparseBelief(0, 0);
    int[] offsets = new int[0];
    float[] weights = new float[0];
    int size;
    float threshold;
    int winner;
    final float[] scores = new float[Kernel.TILE];

    /** Starts a search that must beat a known vector, whose inner product with the belief is given. */
    public void start(SparseBelief newBelief, @Nullable AlphaVector known, double knownValue) {
        belief = newBelief;
        ignoredMass = 0;
        best = known;
        value = known == null ? Double.NEGATIVE_INFINITY : knownValue;
    }

    public SparseBelief belief() {
        return belief;
    }

    /** Converts the belief for the kernel. */
    void convert() {
        if (offsets.length < belief.size) {
            offsets = new int[belief.states.length];
            weights = new float[offsets.length];
        }
        double normaliser = 1 / belief.mass;
        float cutoff = Math.max(SMALLEST_WEIGHT, ignoredMass / (float) belief.size);
        int kept = 0;
        for (int k = 0; k < belief.size; k++) {
            float weight = (float) (belief.weights[k] * normaliser);
            offsets[kept] = belief.states[k] * Kernel.TILE;
            weights[kept] = weight;
            kept += weight >= cutoff ? 1 : 0;
        }
        size = kept;
        winner = -1;
    }

    /** Takes a vector if it is better than the best so far. */
    public void offer(AlphaVector candidate) {
        double product = belief.dot(candidate.values);
        if (product > value) {
            value = product;
            best = candidate;
        }
    }
}
