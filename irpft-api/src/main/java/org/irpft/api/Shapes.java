package org.irpft.api;

import org.irpft.api.internal.Text;
import org.jspecify.annotations.Nullable;

/** Checks the size and the finiteness of the vectors and matrices that a problem's functions return. */
final class Shapes {
    private Shapes() {}

    static double[] vector(String name, double @Nullable [] vector, int length) {
        if (vector == null || vector.length != length || !isFinite(vector)) {
            throw new ModelException(name + " must have " + length + " finite numbers, but is " + Text.show(vector));
        }
        return vector;
    }

    static double[][] matrix(String name, double @Nullable [][] matrix, int rows, int columns) {
        boolean fits = matrix != null && matrix.length == rows;
        for (int row = 0; matrix != null && fits && row < rows; row++) {
            fits = matrix[row].length == columns && isFinite(matrix[row]);
        }
        if (matrix == null || !fits) {
            throw new ModelException(name + " must have " + rows + " rows of " + columns + " finite numbers, but is "
                    + Text.show(matrix));
        }
        return matrix;
    }

    private static boolean isFinite(double[] numbers) {
        for (double number : numbers) {
            if (!Double.isFinite(number)) {
                return false;
            }
        }
        return true;
    }
}
