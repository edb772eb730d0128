package org.irpft.api;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Some of the axes of other coordinates. */
final class SelectedAxes<S> implements Coordinates<S> {
    private final Coordinates<S> all;
    private final int[] indices;
    private final List<String> names;

    SelectedAxes(Coordinates<S> all, List<String> wanted) {
        List<String> available = all.axes();
        for (String pattern : wanted) {
            if (available.stream().noneMatch(name -> matches(pattern, name))) {
                throw new IllegalArgumentException("no axis is called '" + pattern + "'; the axes are " + available);
            }
        }
        this.all = all;
        indices = IntStream.range(0, available.size())
                .filter(axis -> wanted.stream().anyMatch(pattern -> matches(pattern, available.get(axis))))
                .toArray();
        names = Arrays.stream(indices).mapToObj(available::get).toList();
    }

    private static boolean matches(String pattern, String name) {
        return name.matches(Pattern.quote(pattern).replace("*", "\\E.*\\Q"));
    }

    @Override
    public List<String> axes() {
        return names;
    }

    @Override
    public Kind kindOf(int axis) {
        return all.kindOf(indices[axis]);
    }

    @Override
    public void read(S state, double[] into) {
        double[] position = all.toArray(state);
        for (int axis = 0; axis < indices.length; axis++) {
            into[axis] = position[indices[axis]];
        }
    }
}
