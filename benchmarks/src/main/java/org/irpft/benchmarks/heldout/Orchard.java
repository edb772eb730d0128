package org.irpft.benchmarks.heldout;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.ProblemProvider;

/**
 * Control of an epidemic on a network. Blight spreads between neighbours in a row of eight trees, and each healthy tree
 * pays 1 in each step. An action sprays one tree, which cures it and protects it for that step, or does nothing. A noisy
 * survey then flags each tree that looks ill. A state and an observation each have one bit for each tree.
 */
public final class Orchard extends ProblemProvider<Orchard.Parameters> {
    private static final int TREES = 8;
    private static final int WAIT = -1;
    private static final double SPRAY_COST = 2;
    private static final double WINDBORNE_INFECTION = 0.02;
    private static final double DETECTION = 0.5;
    private static final double FALSE_ALARM = 0.15;

    /** The keys of {@code orchard}. */
    public record Parameters(
            @Parameter(doc = "the probability that a tree infects each neighbour in a step", min = 0, max = 0.45)
            double contagion) {}

    /** Creates the provider. */
    public Orchard() {
        super("orchard", "contain a blight that spreads along a row of trees", new Parameters(0.2));
    }

    @Override
    public int steps() {
        return 40;
    }

    @Override
    public Pomdp<Integer, Integer, Integer> create(Parameters blight) {
        Coordinates<Integer> axes = Coordinates.ofCategory("tree 0", ill -> bit(ill, 0));
        for (int index = 1; index < TREES; index++) {
            int tree = index;
            axes = axes.andCategory("tree " + tree, ill -> bit(ill, tree));
        }
        return Pomdp.<Integer, Integer, Integer>builder()
                .initialState(random -> random.ints(2, 0, 1 << TREES)
                        .reduce((first, second) -> first & second)
                        .orElseThrow())
                .actions(IntStream.range(WAIT, TREES).boxed().toList())
                .nextState((ill, sprayed, random) -> spread(ill, sprayed, blight.contagion(), random))
                .observe((sprayed, ill, random) -> survey(ill, random))
                .logObservationDensity((sprayed, ill, flagged) -> logSurveyProbability(ill, flagged))
                .reward((ill, sprayed, next) -> TREES - Integer.bitCount(next) - (sprayed == WAIT ? 0 : SPRAY_COST))
                .discount(0.95)
                .coordinates(axes)
                .rolloutPolicy((belief, random) -> sprayMostSuspect(belief))
                .build();
    }

    private static int bit(int trees, int tree) {
        return trees >> tree & 1;
    }

    private static int spread(int ill, int sprayed, double contagion, UniformRandomProvider random) {
        int treated = sprayed == WAIT ? 0 : 1 << sprayed;
        int sources = ill & ~treated;
        int next = sources;
        for (int tree = 0; tree < TREES; tree++) {
            int illNeighbours = bit(sources << 1, tree) + bit(sources >> 1, tree);
            next |= random.nextDouble() < WINDBORNE_INFECTION + contagion * illNeighbours ? 1 << tree : 0;
        }
        return next & ~treated;
    }

    private static int survey(int ill, UniformRandomProvider random) {
        int flagged = 0;
        for (int tree = 0; tree < TREES; tree++) {
            flagged |= random.nextDouble() < (bit(ill, tree) == 1 ? DETECTION : FALSE_ALARM) ? 1 << tree : 0;
        }
        return flagged;
    }

    private static double logSurveyProbability(int ill, int flagged) {
        double probability = 1;
        for (int tree = 0; tree < TREES; tree++) {
            double flagProbability = bit(ill, tree) == 1 ? DETECTION : FALSE_ALARM;
            probability *= bit(flagged, tree) == 1 ? flagProbability : 1 - flagProbability;
        }
        return Math.log(probability);
    }

    /** Sprays the tree that is most probably ill, if that probability is above 20 %. */
    private static Integer sprayMostSuspect(Belief<Integer> belief) {
        int suspect = WAIT;
        double highest = 0.2;
        for (int index = 0; index < TREES; index++) {
            int tree = index;
            double probability = belief.expectation(ill -> bit(ill, tree));
            if (probability > highest) {
                highest = probability;
                suspect = tree;
            }
        }
        return suspect;
    }
}
