package org.irpft.offline.internal.model;

/** An immutable sparse matrix. The entries of row r are those from {@code starts[r]} to before {@code starts[r + 1]}. */
public final class SparseRows {
    public final int[] starts;
    public final int[] columns;
    public final double[] values;

    SparseRows(int[] starts, int[] columns, double[] values) {
        this.starts = starts;
        this.columns = columns;
        this.values = values;
    }
}
