package example;

import org.irpft.experiments.CommandProblems;

/** Offers the test problems from outside org.irpft, because providers in that package count as built in. */
public final class TestPlugin {
    private TestPlugin() {}

    public static final class Fragile extends CommandProblems.Fragile {}

    public static final class Mismatched extends CommandProblems.Mismatched {}

    public static final class Landmarks extends CommandProblems.Landmarks {}

    public static final class Lambdas extends CommandProblems.Lambdas {}
}
