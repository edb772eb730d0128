package org.irpft.api;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A view of a state as numbers on named axes. An axis is a real number, unless it is declared to be an angle or a
 * category.
 *
 * <p>Pictures use the first two axes. A further pair of axes named {@code "NAME x"} and {@code "NAME y"} is drawn as
 * another body in the same plane.
 */
public interface Coordinates<S> {
    /** What the numbers on an axis stand for. */
    enum Kind {
        /** A real number. */
        REAL,
        /** An angle in radians, in any range. Angles that differ by a multiple of 2π are the same. */
        ANGLE,
        /** A label. Two values are equal or different, and have no distance. */
        CATEGORY;

        /**
         * Returns {@code value − from}. For an angle the result is wrapped to [−π, π], and for a category it is 0 or 1.
         */
        public double difference(double value, double from) {
            if (this == CATEGORY) {
                return value == from ? 0 : 1;
            }
            double gap = value - from;
            return this == REAL ? gap : gap - 2 * Math.PI * Math.rint(gap * (0.5 / Math.PI));
        }
    }

    /** Returns coordinates with one real axis. Add more axes with {@link #and}. */
    static <S> Coordinates<S> of(String axis, ToDoubleFunction<? super S> value) {
        return new AddedAxis<>(null, axis, Kind.REAL, value);
    }

    /** Returns coordinates with one angle, in radians. */
    static <S> Coordinates<S> ofAngle(String axis, ToDoubleFunction<? super S> value) {
        return new AddedAxis<>(null, axis, Kind.ANGLE, value);
    }

    /** Returns coordinates with one category, such as the ordinal of an enum. */
    static <S> Coordinates<S> ofCategory(String axis, ToDoubleFunction<? super S> value) {
        return new AddedAxis<>(null, axis, Kind.CATEGORY, value);
    }

    /** Returns the names of the axes. */
    List<String> axes();

    /** Writes one finite number for each axis. */
    void read(S state, double[] into);

    /** Returns the kind of an axis. Axes are counted from 0. */
    default Kind kindOf(int axis) {
        return Kind.REAL;
    }

    /** Returns the number of axes. */
    default int dimension() {
        return axes().size();
    }

    /** Returns the state's coordinates in a new array. */
    default double[] toArray(S state) {
        double[] position = new double[dimension()];
        read(state, position);
        return position;
    }

    /**
     * Returns the axes that have these names, in their present order. In a name, {@code *} stands for any text.
     *
     * @throws IllegalArgumentException if a name matches no axis
     * @since 0.3.0
     */
    default Coordinates<S> selectAxes(List<String> names) {
        return new SelectedAxes<>(this, names);
    }

    /** Returns these axes followed by a real axis. */
    default Coordinates<S> and(String axis, ToDoubleFunction<? super S> value) {
        return new AddedAxis<>(this, axis, Kind.REAL, value);
    }

    /** Returns these axes followed by an angle, in radians. */
    default Coordinates<S> andAngle(String axis, ToDoubleFunction<? super S> value) {
        return new AddedAxis<>(this, axis, Kind.ANGLE, value);
    }

    /** Returns these axes followed by a category. */
    default Coordinates<S> andCategory(String axis, ToDoubleFunction<? super S> value) {
        return new AddedAxis<>(this, axis, Kind.CATEGORY, value);
    }
}
