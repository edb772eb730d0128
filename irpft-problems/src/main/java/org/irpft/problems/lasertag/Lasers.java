package org.irpft.problems.lasertag;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Normal;
import org.irpft.problems.lasertag.LaserTag.Reading;
import org.irpft.problems.lasertag.LaserTag.State;

/** A beam reads max(0, ⌊d − |ε|⌋), where d is the distance to the first wall, obstacle or opponent, and ε is Gaussian noise. */
final class Lasers {
    static final int BEAMS = 8;
    private static final int[] DX = {0, 1, 0, -1, 1, 1, -1, -1};
    private static final int[] DY = {1, 0, -1, 0, 1, -1, -1, 1};
    private static final double NOISE_STD = 2.5;
    private static final int READINGS = 16;
    private static final int STEPS = Floor.COLUMNS + 1;
    /** The log probability of a reading, indexed by whether the beam is diagonal, its length in cells, and the reading. */
    private static final double[] LOG_PROBABILITIES = IntStream.range(0, 2 * STEPS * READINGS)
            .mapToDouble(
                    i -> Math.log(probability(distance(i / READINGS / STEPS * 4, i / READINGS % STEPS), i % READINGS)))
            .toArray();

    /** For each state and beam, the number of cells to the first wall, obstacle or opponent. */
    private final byte[] steps = new byte[Floor.CELLS * Floor.CELLS * BEAMS];

    Lasers(Floor floor) {
        for (int i = 0; i < steps.length; i++) {
            State state = floor.state(i / BEAMS);
            int x = state.x();
            int y = state.y();
            do {
                x += DX[i % BEAMS];
                y += DY[i % BEAMS];
                steps[i]++;
            } while (floor.isOpen(x, y) && !(x == state.opponentX() && y == state.opponentY()));
        }
    }

    private static double distance(int beam, int count) {
        return beam < 4 ? count : Math.sqrt(2) * count;
    }

    private static double probability(double distance, int reading) {
        return reading >= distance
                ? 0
                : (reading == 0 ? 1 : within(distance - reading)) - within(Math.max(0, distance - reading - 1));
    }

    /** Returns P(|ε| ≤ limit), by the series of the error function, whose terms are all positive. */
    private static double within(double limit) {
        double z = limit / NOISE_STD;
        double sum = 0;
        double term = z;
        for (int n = 3; sum + term > sum; n += 2) {
            sum += term;
            term *= z * z / n;
        }
        return 2 * sum * Math.exp(Normal.logDensity(z, 0, 1));
    }

    Reading read(State state, UniformRandomProvider random) {
        int first = Floor.indexOf(state) * BEAMS;
        long ranges = 0;
        for (int beam = 0; beam < BEAMS; beam++) {
            int count = steps[first + beam];
            // A wall one step ahead always reads 0.
            double reading =
                    count == 1 && beam < 4 ? 0 : distance(beam, count) - Math.abs(Normal.sample(0, NOISE_STD, random));
            ranges |= (long) Math.max(0, (int) reading) << (4 * beam);
        }
        return new Reading(ranges);
    }

    double logProbability(State state, Reading reading) {
        int first = Floor.indexOf(state) * BEAMS;
        double sum = 0;
        for (int beam = 0; beam < BEAMS; beam++) {
            sum += LOG_PROBABILITIES[(beam / 4 * STEPS + steps[first + beam]) * READINGS + reading.range(beam)];
        }
        return sum;
    }
}
