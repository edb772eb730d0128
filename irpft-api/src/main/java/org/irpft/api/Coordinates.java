package org.irpft.api;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A view of a state as real numbers on named axes.
 *
 * <p>Pictures use the first two axes. A further pair named {@code "NAME x"} and {@code "NAME y"} is drawn as a second
 * track in the same plane.
 */
public interface Coordinates<S> {
    /** One axis; add more with {@link #and}. */
    static <S> Coordinates<S> of(String axis, ToDoubleFunction<? super S> value) {
        List<String> axes = List.of(axis);
        return new Coordinates<>() {
            @Override
            public List<String> axes() {
                return axes;
            }

            @Override
            public void read(S state, double[] into) {
                into[0] = value.applyAsDouble(state);
            }
        };
    }

    /** The names of the axes. */
    List<String> axes();

    /** Writes one finite number for each axis. */
    void read(S state, double[] into);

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

    /** These axes and one more. */
    default Coordinates<S> and(String axis, ToDoubleFunction<? super S> value) {
        Coordinates<S> earlier = this;
        int index = dimension();
        List<String> axes = Stream.concat(axes().stream(), Stream.of(axis)).toList();
        return new Coordinates<>() {
            @Override
            public List<String> axes() {
                return axes;
            }

            @Override
            public void read(S state, double[] into) {
                earlier.read(state, into);
                into[index] = value.applyAsDouble(state);
            }
        };
    }
}
