package org.irpft.core.toolkit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.core.internal.Model;

/**
 * The size of a problem's rewards, estimated from at most 1000 steps of random play on a fixed seed. A planner uses it to warn
 * about a setting that is given in units of reward and does not suit the problem. Random play can miss a rare reward. Immutable.
 *
 * @since 0.3.0
 */
public final class RewardScale {
    /** An exploration constant may differ from the rewards by this factor, since a return sums many rewards. */
    private static final double EXPLORATION_FACTOR = 100;
    /** A tolerance above this fraction of a typical difference between rewards begins to change decisions. */
    private static final double LARGEST_TOLERANCE = 0.02;
    /** The tolerance that a warning suggests, as a fraction of a typical difference between rewards. */
    private static final double SUGGESTED_TOLERANCE = 0.001;

    private final double smallest;
    private final double largest;
    private final double typicalDifference;

    private RewardScale(double[] sorted) {
        smallest = sorted[0];
        largest = sorted[sorted.length - 1];
        double median = sorted[sorted.length / 2];
        double rounding = 1e-12 * Math.abs(median);
        double[] differences = Arrays.stream(sorted)
                .map(reward -> Math.abs(reward - median))
                .filter(difference -> difference > rounding)
                .sorted()
                .toArray();
        typicalDifference = differences.length == 0 ? 0 : differences[differences.length / 2];
    }

    /** Plays the problem at random and measures its state rewards. */
    public static <S, A> RewardScale of(Pomdp<S, A, ?> problem) {
        double[] rewards = ModelWalks.atRandom(problem).stream()
                .mapToDouble(move -> Model.reward(problem, move.state(), move.action(), move.next()))
                .sorted()
                .toArray();
        return new RewardScale(rewards.length == 0 ? new double[] {0} : rewards);
    }

    /** Returns the largest reward that was seen. */
    public double largest() {
        return largest;
    }

    /**
     * Returns the median distance from the median reward, among the rewards that differ from it, or 0 if all rewards were equal.
     * Neither a rare large penalty nor a constant added to every reward changes this measure.
     */
    public double typicalDifference() {
        return typicalDifference;
    }

    /**
     * Returns a warning if the exploration constant c of a tree search is more than 100 times the range of the rewards, or less
     * than a hundredth of their typical difference. The range includes one nat of each entropy term. There is no warning for c = 0,
     * or for a problem with a belief reward, whose size random play does not measure.
     */
    public static List<String> explorationWarnings(Objective<?, ?, ?> objective, double exploration) {
        if (exploration == 0 || objective.problem().beliefReward().isPresent()) {
            return List.of();
        }
        double perNat = Math.abs(objective.entropyWeight()) + Math.abs(objective.informationGain());
        return ModelWalks.warningsOf(() -> of(objective.problem()).warningsOfExploration(exploration, perNat));
    }

    private List<String> warningsOfExploration(double exploration, double perNat) {
        double range = largest - smallest + perNat;
        boolean tooLarge = exploration > EXPLORATION_FACTOR * range;
        if (typicalDifference == 0 || !(tooLarge || exploration < typicalDifference / EXPLORATION_FACTOR)) {
            return List.of();
        }
        return List.of(String.format(
                Locale.ROOT,
                "the key exploration is %.3g, but the rewards seen in random play range from %.3g to %.3g, so the search %s."
                        + " Set exploration near the spread of the returns, for example to %.3g",
                exploration,
                smallest,
                largest,
                tooLarge ? "tries all actions almost equally often" : "hardly explores",
                range));
    }

    /**
     * Returns a warning if a tolerance, in units of reward, is above 2 % of the typical difference between rewards.
     *
     * @param planner names the planner, such as {@code "the planner despot"}
     * @param key the key that sets the tolerance
     */
    public static List<String> toleranceWarnings(Pomdp<?, ?, ?> problem, String planner, String key, double tolerance) {
        if (tolerance == 0) {
            return List.of();
        }
        return ModelWalks.warningsOf(() -> {
            double typical = of(problem).typicalDifference;
            return typical == 0 || tolerance <= LARGEST_TOLERANCE * typical
                    ? List.of()
                    : List.of(String.format(
                            Locale.ROOT,
                            "the key %s of %s is %.3g in units of reward, but this problem's rewards typically differ by %.3g,"
                                    + " so the search may stop before it finds a better action. Set %s to %.3g or less",
                            key,
                            planner,
                            tolerance,
                            typical,
                            key,
                            SUGGESTED_TOLERANCE * typical));
        });
    }
}
