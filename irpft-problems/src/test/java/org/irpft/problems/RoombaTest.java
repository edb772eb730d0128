package org.irpft.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.irpft.api.Belief;
import org.irpft.problems.roomba.Roomba;
import org.irpft.problems.roomba.Roomba.Action;
import org.irpft.problems.roomba.Roomba.Contact;
import org.irpft.problems.roomba.Roomba.Parameters;
import org.irpft.problems.roomba.Roomba.Sensor;
import org.irpft.problems.roomba.Roomba.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares Roomba with results of running RoombaPOMDPs.jl, and with plane geometry. */
class RoombaTest {
    private final Roomba lidar = new Roomba(Sensor.LIDAR);
    private final Roomba bumper = new Roomba(Sensor.BUMPER);
    private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1L);

    @ParameterizedTest
    @CsvSource({
        "-22.874292, -10.228139, -1.8076339, 5, -1, -24.5, -12.0199334, -2.3076339, WALL, -1.1, 0.7441039",
        "-6.8079207, 4.0421366, 1.6410285, 3, -1, -6.5980636, 4.5, 1.1410285, WALL, -1.1, 0.5500172",
        "12.6326015, 3.8405348, 0.8578351, 5, -1, 14.3961923, 4.5, 0.3578351, WALL, -1.1, 0.6446411",
        "-16.2612567, 2.4598436, 1.9523268, 5, -1, -16.0184232, 4.5, 1.4523268, WALL, -1.1, 0.5035294",
        "0.1971957, -4.0387698, -1.2225605, 5, 0, 0.3646364, -4.5, -1.2225605, WALL, -1.1, 0.5319284",
        "5.051442, 3.9858658, -3.028195, 5, -1, 3.7884881, 4.5, 2.7549904, WALL, -1.1, 1.3261064",
        "11.8903654, -2.5002055, -2.6414884, 5, 1, 10.6066064, -4.5, -2.1414884, STAIRS, -11.1, 0.5941578",
        "14.2204833, 0.0454839, 0.188632, 3, 0, 14.5, 0.098844, 0.188632, GOAL, 8.9, 0.5090293",
        "-20.4025739, -7.6804287, 1.8059111, 0, 1, -20.4025739, -7.6804287, 2.3059111, NONE, -0.1, 6.8549513",
        "8.9242759, 4.5, 0.1225482, 0, 1, 8.9242759, 4.5, 0.6225482, WALL, -0.1, 0.8574753",
        "-1.7752347, -3.3315931, -0.5882566, 0, 1, -1.7752347, -3.3315931, -0.0882566, NONE, -0.1, 16.8407804",
        "-18.3237776, 1.2623018, -0.7293825, 2, 1, -17.3499706, 1.0349255, -0.2293825, NONE, -0.1, 26.5415791",
        "-17.266252, -16.919241, -0.4513544, 2, 0, -16.3663949, -17.3554256, -0.4513544, NONE, -0.1, 1.5184575",
        "-24.5, -18.9082057, -2.6886122, 2, 0, -24.5, -18.9082057, -2.6886122, WALL, -0.1, 0.5560828"
    })
    void aStepIsTheAuthorsStep(
            double x,
            double y,
            double heading,
            double speed,
            double turnRate,
            double nextX,
            double nextY,
            double nextHeading,
            Contact contact,
            double reward,
            double range) {
        State state = State.at(x, y, heading);
        Action action = new Action(speed, turnRate);
        State next = lidar.nextState(state, action, random);
        assertThat(new double[] {next.x(), next.y(), next.heading()})
                .containsExactly(new double[] {nextX, nextY, nextHeading}, within(1e-5));
        assertThat(next.contact()).isEqualTo(contact);
        assertThat(lidar.reward(state, action, next)).isCloseTo(reward, within(1e-9));
        assertThat(lidar.logObservationDensity(action, next, 1.1 * range))
                .isCloseTo(-0.5 - Math.log(0.1 * range * Math.sqrt(2 * Math.PI)), within(1e-4));
        assertThat(bumper.observe(action, next, random)).isEqualTo(contact == Contact.NONE ? 0 : 1);
    }

    /**
     * The expected returns are those of the authors' code with the radius at the ends of walls corrected from √0.5 to 0.5.
     * Without the correction they are −2.307 ± 0.009 and −2.461 ± 0.014.
     */
    @ParameterizedTest
    @CsvSource({"LIDAR, -2.331, 0.010", "BUMPER, -2.583, 0.014"})
    void theRandomPolicyEarnsWhatItEarnsInTheAuthorsModel(Sensor sensor, double mean, double standardError) {
        RandomPlay.returns(new Roomba(sensor), 20_000, random).assertMeanIs(mean, standardError);
    }

    @Test
    void theInnerCornerStopsTheDiscAtItsRadius() {
        State next = bumper.nextState(State.at(-16, -4, -Math.PI / 4), new Action(5, 0), random);
        assertThat(next.x()).isCloseTo(-15 - Math.sqrt(0.125), within(1e-9));
        assertThat(next.y()).isCloseTo(-5 + Math.sqrt(0.125), within(1e-9));
        assertThat(next.contact()).isEqualTo(Contact.WALL);
        assertThat(bumper.nextState(next, new Action(5, 0), random)).isEqualTo(next);
    }

    @Test
    void jitterHasTheAuthorsWidths() {
        Roomba jittery = new Roomba(new Parameters(Sensor.BUMPER, true, 0.95));
        DoubleSummaryStatistics distances = new DoubleSummaryStatistics();
        DoubleSummaryStatistics headings = new DoubleSummaryStatistics();
        Stream.generate(() -> jittery.nextState(State.at(0, 0, 0), new Action(3, 0), random))
                .limit(2000)
                .forEach(next -> {
                    distances.accept(Math.hypot(next.x(), next.y()));
                    headings.accept(next.heading());
                });
        assertThat(distances.getMax() - distances.getMin()).isCloseTo(0.02 * 0.5, within(1e-4));
        assertThat(headings.getMax() - headings.getMin()).isCloseTo(0.01 * 0.5, within(1e-4));
    }

    @ParameterizedTest
    @EnumSource(Sensor.class)
    void thePolicyReachesTheGoalFromAKnownPose(Sensor sensor) {
        Roomba problem = new Roomba(sensor);
        for (int episode = 0; episode < 300; episode++) {
            State state = problem.initialState(random);
            State start = state;
            for (int step = 0; step < 100 && !problem.isTerminal(state); step++) {
                Action action = problem.rolloutPolicy().orElseThrow().action(Belief.certain(state), random);
                state = problem.nextState(state, action, random);
            }
            // The bumper cannot turn on the spot, so it may not escape from a start beside the stairs.
            if (start.x() < 8 || start.y() > -2) {
                assertThat(state.contact()).as("from %s", start).isEqualTo(Contact.GOAL);
            }
        }
    }

    @Test
    void aWorldWithAnotherSensorIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Roomba.Provider()
                        .createWorld(new Parameters(Sensor.BUMPER, false, 0.95), Parameters.DEFAULT))
                .withMessageContaining("different sensors");
    }
}
