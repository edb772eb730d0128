package org.irpft.core.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionSpace;
import org.irpft.api.Coordinates;
import org.irpft.api.Pomdp;
import org.irpft.api.PomdpBuilder;
import org.irpft.api.StateValues;
import org.junit.jupiter.api.Test;

/** Hints that are valid Java, but that would give wrong numbers without an error. */
class MisleadingHintsTest {
    private static <S> PomdpBuilder<S, String, Boolean> blind() {
        return Pomdp.<S, String, Boolean>builder()
                .observe((action, next, random) -> true)
                .logObservationDensity((action, next, seen) -> seen ? 0 : Double.NEGATIVE_INFINITY)
                .discount(0.9);
    }

    @Test
    void checkWarnsOfStateValuesThatCountOnAnIllegalAction() {
        StateValues<Boolean, String> alwaysSelling = new StateValues<>() {
            @Override
            public double value(Boolean stocked) {
                return 50;
            }

            @Override
            public double actionValue(Boolean stocked, String action) {
                return action.equals("sell") ? 50 : 43;
            }
        };
        Pomdp<Boolean, String, Boolean> shop = MisleadingHintsTest.<Boolean>blind()
                .initialState(random -> false)
                .actions(ActionSpace.legal(
                        belief -> List.of(belief.expectation(stocked -> stocked ? 1 : 0) > 0.5 ? "sell" : "buy")))
                .nextState((stocked, action, random) -> action.equals("buy"))
                .reward((stocked, action, next) -> action.equals("buy") ? -2 : 5)
                .stateValues(alwaysSelling)
                .build();
        assertThat(ModelCheck.run(shop).warnings())
                .anyMatch(warning -> warning.contains("the action sell, which is illegal there"));
    }

    @Test
    void checkWarnsThatBoersMiscountsAContinuousAxisThatNeverMoves() {
        Pomdp<Double, String, Boolean> constant = MisleadingHintsTest.<Double>blind()
                .initialState(UniformRandomProvider::nextDouble)
                .actions(List.of("wait"))
                .nextState((mass, wait, random) -> mass)
                .logTransitionDensity((mass, wait, next) -> mass.equals(next) ? 0 : Double.NEGATIVE_INFINITY)
                .reward((mass, wait, next) -> 0)
                .coordinates(Coordinates.of("mass", mass -> mass))
                .build();
        assertThat(ModelCheck.run(constant).warnings())
                .anyMatch(warning -> warning.contains("the axis mass is continuous and never moves"));
    }
}
