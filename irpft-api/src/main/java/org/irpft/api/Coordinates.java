package org.irpft.api;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A view of a state as numbers on named axes. An axis is a real line, unless it is declared an angle or a category.
 *
 * <p>Pictures use the first two axes. A further pair named {@code "NAME x"} and {@code "NAME y"} is drawn as a second
 * track in the same plane.
 */
public interface Coordinates<S> {
    /** What the numbers on an axis stand for. */
    enum Kind {
        /** A point on a line. */
        REAL,
        /** Radians, in any range. Numbers that differ by whole turns are the same. */
        ANGLE,
        /** A label. Two numbers are equal or not, and never near. */
        CATEGORY;

        /** How far one value is from another: for an angle the short way round, and for a category 0 or 1. */
        public double difference(double value, double from) {
            if (this == CATEGORY) {
                return value == from ? 0 : 1;
            }
            double gap = value - from;
            return this == REAL ? gap : gap - 2 * Math.PI * Math.rint(gap * (0.5 / Math.PI));
        }
    }

    /** One real axis; add more with {@link #and}. */
    static <S> Coordinates<S> of(String axis, ToDoubleFunction<? super S> value) {
        return new AddedAxis<>(null, axis, Kind.REAL, value);
    }

    /** One angle, in radians. */
    static <S> Coordinates<S> ofAngle(String axis, ToDoubleFunction<? super S> value) {
        return new AddedAxis<>(null, axis, Kind.ANGLE, value);
    }

    /** One category, such as an enum's ordinal. */
    static <S> Coordinates<S> ofCategory(String axis, ToDoubleFunction<? super S> value) {
        return new AddedAxis<>(null, axis, Kind.CATEGORY, value);
    }

    /** The names of the axes. */
    List<String> axes();

    /** Writes one finite number for each axis. */
    void read(S state, double[] into);

    /** The kind of an axis, counted from 0. */
    default Kind kindOf(int axis) {
        return Kind.REAL;
    }

    /** The number of axes. */
    default int dimension() {
        return axes().size();
    }

    /** The state's coordinates in a new array. */
    default double[] toArray(S state) {
        double[] position = new double[dimension()];
        read(state, position);
        return position;
    }

    /** These axes and a real one. */
    default Coordinates<S> and(String axis, ToDoubleFunction<? super S> value) {
        return new AddedAxis<>(this, axis, Kind.REAL, value);
    }

    /** These axes and an angle, in radians. */
    default Coordinates<S> andAngle(String axis, ToDoubleFunction<? super S> value) {
        return new AddedAxis<>(this, axis, Kind.ANGLE, value);
    }

    /** These axes and a category. */
    default Coordinates<S> andCategory(String axis, ToDoubleFunction<? super S> value) {
        return new AddedAxis<>(this, axis, Kind.CATEGORY, value);
    }
}
