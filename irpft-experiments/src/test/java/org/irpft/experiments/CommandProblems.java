package org.irpft.experiments;

import example.TestPlugin;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.irpft.api.Normal;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.api.spi.Provider;
import org.irpft.api.spi.Provider.NoParameters;
import org.irpft.experiments.internal.io.TextLines;

/** Problems for the tests of the commands. They are loaded as a plugin, so no other test sees them. */
public final class CommandProblems {
    private CommandProblems() {}

    /** Writes a class folder that registers the problems, and returns it for {@code --plugins}. */
    static Path plugin(Shell shell) {
        shell.write(
                "plugin/META-INF/services/" + ProblemProvider.class.getName(),
                Arrays.stream(TestPlugin.class.getClasses()).map(Class::getName).collect(Collectors.joining("\n")));
        return shell.folder().resolve("plugin");
    }

    /** Throws after as many initial states as a file says, if that file exists. The file is no part of the settings. */
    public static class Fragile extends ProblemProvider<Fragile.FragileKeys> {
        public record FragileKeys(String fuse) {}

        public Fragile() {
            super("fragile", "throws on demand", new FragileKeys(""));
        }

        @Override
        public Pomdp<Double, Double, Double> create(FragileKeys keys) {
            Path fuse = Path.of(keys.fuse());
            AtomicInteger left = new AtomicInteger(
                    Files.exists(fuse)
                            ? Integer.parseInt(TextLines.readAll(fuse, 100).strip())
                            : Integer.MAX_VALUE);
            return Line.walk()
                    .reward((x, step, next) -> -Math.abs(next - 2))
                    .initialState(random -> {
                        if (left.decrementAndGet() < 0) {
                            throw new IllegalStateException("the fuse blew");
                        }
                        return Normal.sample(0, 1, random);
                    })
                    .build();
        }
    }

    /** Its keys change its actions and observations. */
    public static class Mismatched extends ProblemProvider<Mismatched.MismatchedKeys> {
        public record MismatchedKeys(int actions, boolean strict, int readings, int offset, double cost) {}

        public Mismatched() {
            super("mismatched", "has keys that change its interface", new MismatchedKeys(3, false, 2, 0, 1));
        }

        @Override
        public Pomdp<Integer, Integer, int[]> create(MismatchedKeys keys) {
            return Pomdp.<Integer, Integer, int[]>builder()
                    .discount(0.9)
                    .actions(IntStream.range(0, keys.actions()).boxed().toList())
                    .initialState(random -> random.nextInt(2))
                    .nextState((state, action, random) ->
                            keys.strict() ? Objects.checkIndex(action, keys.actions()) % 2 : state)
                    .reward((state, action, next) -> -keys.cost())
                    .observe((action, state, random) -> IntStream.generate(() -> state + keys.offset())
                            .limit(keys.readings())
                            .toArray())
                    .logObservationDensity((action, state, seen) ->
                            seen[keys.readings() - 1] == state + keys.offset() ? 0 : Double.NEGATIVE_INFINITY)
                    .build();
        }
    }

    /** Its state holds a lambda, which says whether the first or the second action pays. */
    public static class Lambdas extends ProblemProvider<Provider.NoParameters> {
        record State(IntUnaryOperator payoff) {}

        public Lambdas() {
            super("lambdas", "has a lambda in its state", new NoParameters());
        }

        @Override
        public Pomdp<State, Integer, Integer> create(NoParameters none) {
            List<State> states = List.of(new State(action -> action), new State(action -> 1 - action));
            return Pomdp.<State, Integer, Integer>builder()
                    .discount(0.5)
                    .actions(List.of(0, 1))
                    .initialState(random -> states.get(0))
                    .nextState(
                            (state, action, random) -> states.get(state.payoff().applyAsInt(1)))
                    .reward((state, action, next) -> state.payoff().applyAsInt(action))
                    .observe((action, state, random) -> 0)
                    .logObservationDensity((action, state, seen) -> 0)
                    .build();
        }
    }

    /** Two axes move, the other axes are static, and all are read with noise. */
    public static class Landmarks extends ProblemProvider<Landmarks.LandmarksKeys> {
        public record LandmarksKeys(int dimensions, double sensorVariance) {}

        public Landmarks() {
            super("landmarks", "is mostly static", new LandmarksKeys(14, 4));
        }

        @Override
        public Pomdp<double[], Integer, double[]> create(LandmarksKeys keys) {
            return LinearGaussian.of(keys.dimensions(), 0, keys.sensorVariance())
                    .nextState((state, action, random) -> {
                        double[] next = state.clone();
                        next[0] += Normal.sample(0, 0.3, random);
                        next[1] += Normal.sample(0, 0.3, random);
                        return next;
                    })
                    .build();
        }
    }
}
