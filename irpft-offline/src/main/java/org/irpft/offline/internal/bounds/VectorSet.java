package org.irpft.offline.internal.bounds;

import static org.irpft.offline.internal.kernel.Kernel.TILE;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.irpft.offline.internal.kernel.Kernel;

/**
 * The α-vectors of one visible value, arranged for finding the best at a belief. A single-precision copy is stored by state,
 * in tiles of 64 vectors, so that a search is a product of a sparse row and a dense matrix. Each vector has a time stamp,
 * and a search can skip the vectors that an earlier search has seen.
 *
 * <p>Threads may search while another adds. Nothing else may run during {@link #retain}.
 */
public final class VectorSet {
    /** A vector whose single-precision score falls short of the best by less than this share is still compared exactly. */
    private static final float TIE = 1e-6f;

    private final double[] reference;
    private final double scale;
    private volatile float[][] tiles = new float[0][];
    private volatile AlphaVector[] vectors = new AlphaVector[0];
    private volatile long[] stamps = new long[0];
    private volatile int size;

    /** The number of vectors that have been copied into tiles. The copy waits for the first search, which may never come. */
    private volatile int tiled;

    /**
     * Makes an empty set. The copy holds (α − reference) / valueScale, which keeps the digits in which vectors differ.
     *
     * @param reference values near those of the vectors, such as an upper bound
     */
    public VectorSet(double[] reference, double valueScale) {
        this.reference = reference;
        scale = 1 / valueScale;
    }

    public int size() {
        return size;
    }

    public List<AlphaVector> vectors() {
        return List.of(Arrays.copyOf(vectors, size));
    }

    long tileBytes() {
        return (long) ((size + TILE - 1) / TILE) * TILE * reference.length * Float.BYTES;
    }

    /** Adds a vector, with a stamp that is at least as late as all before it. */
    public synchronized void add(AlphaVector vector, long stamp) {
        int slot = size;
        if (slot == vectors.length) {
            vectors = Arrays.copyOf(vectors, 2 * slot + 8);
            stamps = Arrays.copyOf(stamps, vectors.length);
        }
        vectors[slot] = vector;
        stamps[slot] = stamp;
        size = slot + 1;
    }

    private synchronized void fillTiles() {
        for (int slot = tiled; slot < size; slot++) {
            if (slot / TILE == tiles.length) {
                float[][] more = Arrays.copyOf(tiles, tiles.length + 1);
                more[tiles.length] = new float[reference.length * TILE];
                tiles = more;
            }
            copy(vectors[slot].values, tiles[slot / TILE], slot % TILE);
        }
        tiled = size;
    }

    private void copy(double[] values, float[] tile, int lane) {
        for (int state = 0; state < values.length; state++) {
            tile[state * TILE + lane] = (float) ((values[state] - reference[state]) * scale);
        }
    }

    /** Removes the vectors that fail a test. */
    void retain(Predicate<AlphaVector> keep) {
        int kept = 0;
        int unmoved = 0;
        AlphaVector[] remaining = new AlphaVector[vectors.length];
        for (int slot = 0; slot < size; slot++) {
            if (keep.test(vectors[slot])) {
                unmoved += kept == slot ? 1 : 0;
                remaining[kept] = vectors[slot];
                stamps[kept++] = stamps[slot];
            }
        }
        vectors = remaining;
        size = kept;
        tiled = Math.min(tiled, unmoved);
        tiles = Arrays.copyOf(tiles, Math.min(tiles.length, (kept + TILE - 1) / TILE));
    }

    /** Offers to each query in a range the best of the vectors whose stamp is later than {@code seen}. */
    public void search(VectorQuery[] queries, int from, int to, long seen) {
        int end = size;
        int first = firstAfter(seen, end);
        if (end - first <= 2) {
            for (int slot = first; slot < end; slot++) {
                for (int q = from; q < to; q++) {
                    queries[q].offer(vectors[slot]);
                }
            }
            return;
        }
        if (tiled < end) {
            fillTiles();
        }
        for (int q = from; q < to; q++) {
            VectorQuery query = queries[q];
            query.convert();
            float known = (float) ((query.value - query.belief.dot(reference)) / query.belief.mass * scale);
            query.threshold = known - TIE * Math.abs(known);
        }
        // A tile serves all the queries while it is in the cache. The newest vectors tend to be the best, so they come
        // first.
        for (int tile = (end - 1) / TILE; tile >= first / TILE; tile--) {
            for (int q = from; q < to; q++) {
                searchTile(queries[q], tile, first, end);
            }
        }
        for (int q = from; q < to; q++) {
            if (queries[q].winner >= 0) {
                queries[q].offer(vectors[queries[q].winner]);
            }
        }
    }

    private void searchTile(VectorQuery query, int tile, int first, int end) {
        float[] scores = query.scores;
        if (Kernel.BEST.score(tiles[tile], query.offsets, query.weights, query.size, query.threshold, scores)) {
            int base = tile * TILE;
            for (int lane = Math.min(TILE, end - base) - 1; lane >= Math.max(0, first - base); lane--) {
                if (scores[lane] >= query.threshold) {
                    query.threshold = Math.nextUp(scores[lane]);
                    query.winner = base + lane;
                }
            }
        }
    }

    private int firstAfter(long seen, int end) {
        long[] sorted = stamps;
        int low = 0;
        int high = end;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] > seen) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
