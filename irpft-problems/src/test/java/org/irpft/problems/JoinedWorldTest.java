package org.irpft.problems;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.irpft.problems.Pomdpx.HALL;

import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.irpft.api.Pomdp;
import org.irpft.api.spi.InputFile;
import org.irpft.problems.pomdpfile.PomdpFile;
import org.irpft.problems.pomdpfile.PomdpFile.Symbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JoinedWorldTest {
    private static final String LAMP = """
        discount: 0.9 values: reward states: off dim on actions: wait press observations: dark light start: dim
        T: wait identity T: press : * : on 0.7 T: press : * : off 0.3
        O: * : * : dark 1 O: * : on : dark 0.2 O: * : on : light 0.8
        R: press : * : * : * -1 R: wait : on : * : * 3
        """;

    private static PomdpFile.Parameters keys(String text) {
        return new PomdpFile.Parameters(
                Optional.of(InputFile.of("file", text.getBytes(UTF_8))), OptionalDouble.empty());
    }

    @SuppressWarnings("unchecked") // The provider makes only problems of symbols.
    private static Pomdp<Symbol, Symbol, Symbol> join(String world, String model) {
        return (Pomdp<Symbol, Symbol, Symbol>) new PomdpFile.Provider().createWorld(keys(world), keys(model));
    }

    /** The world's file says the same as the model's, so in the model's symbols the two must be the same problem. */
    private static void assertSameProblem(String worldText, String modelText) {
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(1L);
        Pomdp<Symbol, Symbol, Symbol> world = join(worldText, modelText);
        PomdpFile model = Pomdpx.read(modelText);
        for (Symbol state : model.states()) {
            for (Symbol action : model.tabularModel().orElseThrow().actions()) {
                for (int draw = 0; draw < 20; draw++) {
                    Symbol next = world.nextState(state, action, random);
                    Symbol seen = world.observe(action, next, random);
                    assertThat(model.states()).contains(next);
                    assertThat(model.observations()).contains(seen);
                    assertThat(world.reward(state, action, next))
                            .isCloseTo(model.reward(state, action, next), within(1e-12));
                    assertThat(world.transitionDensity().orElseThrow().logDensity(state, action, next))
                            .isFinite()
                            .isCloseTo(
                                    model.transitionDensity().orElseThrow().logDensity(state, action, next),
                                    within(1e-12));
                    assertThat(world.logObservationDensity(action, next, seen))
                            .isFinite()
                            .isCloseTo(model.logObservationDensity(action, next, seen), within(1e-12));
                }
            }
        }
        for (long seed = 0; seed < 40; seed++) {
            Symbol start =
                    world.forEpisode(RandomSource.SPLIT_MIX_64.create(seed)).initialState(random);
            assertThat(model.forEpisode(RandomSource.SPLIT_MIX_64.create(seed))
                            .tabularModel()
                            .orElseThrow()
                            .initialBelief()
                            .probabilityOf(start.index()))
                    .isPositive();
        }
    }

    @ParameterizedTest
    @CsvSource({"off dim on, on off dim", "wait press, press wait", "dark light, light dark"})
    void membersMayComeInAnyOrder(String order, String otherOrder) {
        assertSameProblem(LAMP.replace(order, otherOrder), LAMP);
    }

    @Test
    void aFileThatOnlyCountsIsJoinedByPosition() {
        assertSameProblem(LAMP.replace("wait press", "2").replace("wait", "0").replace("press", "1"), LAMP);
    }

    @Test
    void variablesAndTheirValuesMayComeInAnyOrderAndBothSeeTheSameStart() {
        String otherValues = HALL.replace("<NumValues>2</NumValues>", "<ValueEnum>s1 s0</ValueEnum>")
                .replace("0.8 0.2", "0.2 0.8")
                .replace("0.25 0.75", "0.75 0.25");
        assertSameProblem(otherValues, HALL);
        String hidden = HALL.replace("'true'", "'false'");
        assertSameProblem(
                HALL.replace(Pomdpx.DOOR + Pomdpx.ROOM, Pomdpx.ROOM + Pomdpx.DOOR)
                        .replace("'true'", "'false'"),
                hidden);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> join(hidden, HALL))
                .withMessageContaining("fully observed");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> join(HALL.replace("0.8 0.2", "0.5 0.5"), HALL))
                .withMessageContaining("another initial distribution");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        press | push | the model has 'press' among its actions, but the world has only wait push
        light | glow | the world has 'glow' among its observations
        dim | low | the world has 'low' among its states
        """)
    void aMemberWithoutAPartnerIsNamed(String name, String otherName, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> join(LAMP.replace(name, otherName), LAMP))
                .withMessageContaining(message);
    }

    @Test
    void aWorldOfAnotherSizeIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> join(
                        "discount: 0.9 values: reward states: 100 actions: wait press observations: dark light T: * uniform O: * uniform",
                        LAMP))
                .withMessageContaining("the world has 100 states, but the model has 3");
    }
}
