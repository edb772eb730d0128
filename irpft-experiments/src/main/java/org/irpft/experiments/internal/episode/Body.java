package org.irpft.experiments.internal.episode;

import java.util.ArrayList;
import java.util.List;

/**
 * A part of the state that has a place on the map, such as a robot, an opponent or an uncertain landmark.
 *
 * @param axes the indices of its x and y among the trace's axes; a single index if the state has only one axis
 */
public record Body(String name, List<Integer> axes) {
    /** The name of the first body, unless its axes give it one. */
    private static final String UNNAMED = "agent";

    public Body {
        axes = List.copyOf(axes);
    }

    /**
     * Finds the bodies among some axes. Each pair {@code NAME x} and {@code NAME y} is a body, and so is the pair
     * {@code x} and {@code y}. The first two axes are a body too, unless one of them belongs to such a pair.
     */
    public static List<Body> among(List<String> axes) {
        if (axes.size() < 2) {
            return axes.isEmpty() ? List.of() : List.of(new Body(UNNAMED, List.of(0)));
        }
        List<Body> bodies = new ArrayList<>();
        for (int x = 0; x < axes.size(); x++) {
            String axis = axes.get(x);
            if (axis.equals("x") || axis.endsWith(" x")) {
                String prefix = axis.substring(0, axis.length() - 1);
                int y = axes.indexOf(prefix + "y");
                if (y >= 0) {
                    bodies.add(new Body(prefix.isBlank() ? UNNAMED : prefix.strip(), List.of(x, y)));
                }
            }
        }
        if (bodies.stream()
                .noneMatch(body -> body.name.equals(UNNAMED) || body.axes.contains(0) || body.axes.contains(1))) {
            bodies.add(0, new Body(UNNAMED, List.of(0, 1)));
        }
        return bodies;
    }
}
