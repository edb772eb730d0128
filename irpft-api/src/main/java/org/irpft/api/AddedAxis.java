package org.irpft.api;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Coordinates that consist of the axes of earlier coordinates, if there are any, followed by one
 * more axis.
 */
final class AddedAxis<S> implements Coordinates<S> {
    private final @Nullable Coordinates<S> earlier;
    private final List<String> axes;
    private final int index;
    private final Kind kind;
    private final ToDoubleFunction<? super S> value;

    AddedAxis(@Nullable Coordinates<S> earlier, String name, Kind kind, ToDoubleFunction<? super S> value) {
        this.earlier = earlier;
        this.kind = kind;
        this.value = value;
        axes = earlier == null
                ? List.of(name)
                : Stream.concat(earlier.axes().stream(), Stream.of(name)).toList();
        index = axes.size() - 1;
    }

    @Override
    public List<String> axes() {
        return axes;
    }

    @Override
    public Kind kindOf(int axis) {
        return earlier == null || axis == index ? kind : earlier.kindOf(axis);
    }

    @Override
    public void read(S state, double[] into) {
        if (earlier != null) {
            earlier.read(state, into);
        }
        into[index] = value.applyAsDouble(state);
    }
}
