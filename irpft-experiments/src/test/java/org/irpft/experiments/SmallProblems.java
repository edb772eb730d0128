package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Normal;
import org.irpft.api.Pomdp;
import org.irpft.api.PomdpBuilder;
import org.irpft.api.StateValues;

/** Problems whose optimal values have a closed form. Each has the densities and coordinates that any planner may ask for. */
final class SmallProblems {
    static final int ENDED = -1;

    private SmallProblems() {}

    /** A problem with deterministic transitions and no sensor. */
    private static PomdpBuilder<Integer, String, Integer> deterministic(ToIntBiFunction<Integer, String> next) {
        return Pomdp.<Integer, String, Integer>builder()
                .nextState((state, action, random) -> next.applyAsInt(state, action))
                .logTransitionDensity((state, action, to) -> logOf(to == next.applyAsInt(state, action)))
                .observe((action, state, random) -> 0)
                .logObservationDensity((action, state, seen) -> 0)
                .coordinates(Coordinates.of("state", state -> state))
                .terminal(state -> state == ENDED)
                .discount(0.9);
    }

    private static double logOf(boolean certain) {
        return certain ? 0 : Double.NEGATIVE_INFINITY;
    }

    private static StateValues<Integer, String> values(
            ToDoubleFunction<Integer> ofState, ToDoubleBiFunction<Integer, String> ofAction) {
        return new StateValues<>() {
            @Override
            public double value(Integer state) {
                return ofState.applyAsDouble(state);
            }

            @Override
            public double actionValue(Integer state, String action) {
                return ofAction.applyAsDouble(state, action);
            }
        };
    }

    /**
     * Every step pays {@code shift}, and a move costs 2. After three moves each step pays 5 more. The rollout policy stays, and the
     * state values are exact. All rewards are multiplied by the unit.
     */
    static PomdpBuilder<Integer, String, Integer> slowGain(double shift, double unit) {
        double discount = 0.98;
        ToIntBiFunction<Integer, String> next = (at, action) -> action.equals("move") ? Math.min(3, at + 1) : at;
        ToDoubleBiFunction<Integer, String> reward =
                (at, action) -> unit * (shift + (at == 3 ? 5 : 0) - (action.equals("move") ? 2 : 0));
        double[] exact = new double[4];
        exact[3] = reward.applyAsDouble(3, "stay") / (1 - discount);
        for (int at = 2; at >= 0; at--) {
            exact[at] = reward.applyAsDouble(at, "move") + discount * exact[at + 1];
        }
        return deterministic(next)
                .initialState(random -> 0)
                .actions(List.of("stay", "move"))
                .reward((at, action, to) -> reward.applyAsDouble(at, action))
                .rolloutPolicy((belief, random) -> "stay")
                .stateValues(values(
                        at -> exact[at],
                        (at, action) ->
                                reward.applyAsDouble(at, action) + discount * exact[next.applyAsInt(at, action)]))
                .discount(discount);
    }

    /** Sound ice, and thin ice, with the probabilities 0.6 and 0.4. */
    static final Belief<Integer> UNSURE_OF_THE_ICE = Belief.weighted(List.of(1, 0), 0.6, 0.4);

    /**
     * Crossing pays 20 on sound ice and −100 on thin ice, and is legal only if the ice is sound with a probability above 0.99. Going
     * round pays 3, and waiting is free. The sensor shows one of so many signals, and none of them says anything.
     */
    static Pomdp<Integer, String, Integer> ice(int signals) {
        return deterministic((ice, action) -> action.equals("wait") ? ice : ENDED)
                .initialState(UNSURE_OF_THE_ICE::sample)
                .observe((action, ice, random) -> random.nextInt(signals))
                .actions(ActionSpace.legal(belief -> belief.expectation(ice -> ice) > 0.99
                        ? List.of("wait", "round", "cross")
                        : List.of("wait", "round")))
                .reward((ice, action, next) -> switch (action) {
                    case "cross" -> ice == 1 ? 20 : -100;
                    case "round" -> 3;
                    default -> 0;
                })
                .build();
    }

    /**
     * Quit for 7, or draw a card that is seen to be red (1) or black (2). Then fold for 0, or play the card's colour for 10, which is
     * legal only if every particle has that colour. The rule and the rollout policy fail on a particle of zero weight.
     */
    static PomdpBuilder<Integer, String, Integer> cards() {
        ActionSpace<Integer, String> rule = ActionSpace.legal(belief -> {
            requirePositiveWeights(belief);
            int first = belief.state(0);
            if (first == 0) {
                return List.of("quit", "draw");
            }
            return IntStream.range(0, belief.size()).allMatch(i -> belief.state(i) == first)
                    ? List.of("fold", "play " + first)
                    : List.of("fold");
        });
        ToDoubleBiFunction<Integer, String> reward = (card, action) -> {
            assertThat(action).isIn(card == 0 ? List.of("quit", "draw") : List.of("fold", "play " + card));
            return action.equals("quit") ? 7 : action.startsWith("play") ? 10 : 0;
        };
        return deterministic((card, action) -> ENDED)
                .initialState(random -> 0)
                .nextState((card, action, random) -> action.equals("draw") ? 1 + random.nextInt(2) : ENDED)
                .logTransitionDensity((card, action, next) ->
                        action.equals("draw") ? logOf(next > 0) - Math.log(2) : logOf(next == ENDED))
                .observe((action, card, random) -> card)
                // A likelihood that underflows gives a weight of zero, just as one that is zero does.
                .logObservationDensity((action, card, seen) -> card.equals(seen) ? 0 : -5000)
                .actions(rule)
                .reward((card, action, next) -> reward.applyAsDouble(card, action))
                .rolloutPolicy((belief, random) -> {
                    requirePositiveWeights(belief);
                    return rule.sample(belief, random);
                })
                .stateValues(values(
                        card -> card == 0 ? 9 : 10,
                        (card, action) -> action.equals("draw") ? 9 : reward.applyAsDouble(card, action)));
    }

    static void requirePositiveWeights(Belief<?> belief) {
        for (int i = 0; i < belief.size(); i++) {
            if (!(belief.weight(i) > 0)) {
                throw new AssertionError("the particle " + belief.state(i) + " has the weight " + belief.weight(i));
            }
        }
    }

    /** An altitude, the crate that holds the prize, and whether the episode has ended. */
    record Flight(double altitude, int crate, boolean ended) {}

    /**
     * The altitude has a noise of 10, and is read with this error. A prize is in one of four crates that are never seen. A guess pays
     * ±30, leaving pays 2, and both end the episode. Hovering is free, so Q(hover) = 0.9 · 2.
     */
    static Pomdp<Flight, String, Double> crates(double sensorError) {
        return Pomdp.<Flight, String, Double>builder()
                .initialState(random -> new Flight(Normal.sample(0, 10, random), random.nextInt(4), false))
                .actions(List.of("hover", "leave", "0", "1", "2", "3"))
                .nextState((at, action, random) ->
                        new Flight(Normal.sample(at.altitude(), 10, random), at.crate(), !action.equals("hover")))
                .logTransitionDensity((at, action, next) ->
                        Normal.logDensity(next.altitude(), at.altitude(), 10) + logOf(at.crate() == next.crate()))
                .observe((action, at, random) -> at.ended() ? 0 : Normal.sample(at.altitude(), sensorError, random))
                .logObservationDensity(
                        (action, at, seen) -> at.ended() ? 0 : Normal.logDensity(seen, at.altitude(), sensorError))
                .reward((at, action, next) -> switch (action) {
                    case "hover" -> 0;
                    case "leave" -> 2;
                    default -> action.equals(String.valueOf(at.crate())) ? 30 : -30;
                })
                .coordinates(Coordinates.of("altitude", Flight::altitude).andCategory("crate", Flight::crate))
                .terminal(Flight::ended)
                .discount(0.9)
                .build();
    }
}
