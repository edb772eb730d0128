package org.irpft.problems.activeslam;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.irpft.api.Coordinates;
import org.irpft.problems.activeslam.ActiveSlam.State;

/** The axes x, y and heading of the robot, followed by {@code l0 x}, {@code l0 y} and so on for the landmarks. */
final class SlamAxes implements Coordinates<State> {
    private static final int HEADING = 2;

    private final List<String> names;

    SlamAxes(int landmarks) {
        names = Stream.concat(
                        Stream.of("x", "y", "heading"),
                        IntStream.range(0, landmarks).boxed().flatMap(i -> Stream.of("l" + i + " x", "l" + i + " y")))
                .toList();
    }

    static State stateAt(double[] position) {
        return new State(
                position[0],
                position[1],
                Kind.ANGLE.difference(position[HEADING], 0),
                Arrays.copyOfRange(position, ActiveSlam.POSE_AXES, position.length));
    }

    @Override
    public List<String> axes() {
        return names;
    }

    @Override
    public Kind kindOf(int axis) {
        return axis == HEADING ? Kind.ANGLE : Kind.REAL;
    }

    @Override
    public void read(State state, double[] into) {
        into[0] = state.x;
        into[1] = state.y;
        into[HEADING] = state.heading;
        System.arraycopy(state.map, 0, into, ActiveSlam.POSE_AXES, state.map.length);
    }
}
