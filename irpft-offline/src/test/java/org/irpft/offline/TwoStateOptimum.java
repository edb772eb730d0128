package org.irpft.offline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Exact value iteration for two states, where the useful α-vectors are the upper envelope of lines. */
final class TwoStateOptimum {
    private TwoStateOptimum() {}

    /** Returns the optimal value of the initial belief over a finite horizon, to within about 1e-9 / (1 − γ). */
    static double of(RandomPomdp problem, int horizon) {
        List<double[]> lines = List.of(new double[2]);
        for (int step = 0; step < horizon; step++) {
            List<double[]> all = new ArrayList<>();
            for (int action = 0; action < problem.actionCount; action++) {
                all.addAll(backUp(problem, action, lines));
            }
            lines = envelope(all);
        }
        return lines.stream()
                .mapToDouble(line -> line[0] * problem.initial[0] + line[1] * problem.initial[1])
                .max()
                .orElseThrow();
    }

    private static List<double[]> backUp(RandomPomdp problem, int action, List<double[]> lines) {
        double[][] corners = {{1, 0}, {0, 1}};
        List<double[]> sums =
                List.of(new double[] {problem.meanReward(corners[0], action), problem.meanReward(corners[1], action)});
        for (int observation = 0; observation < problem.observationCount; observation++) {
            double[] first = problem.successor(corners[0], action, observation);
            double[] second = problem.successor(corners[1], action, observation);
            List<double[]> crossed = new ArrayList<>();
            for (double[] sum : sums) {
                for (double[] line : lines) {
                    crossed.add(new double[] {
                        sum[0] + problem.discount * (first[0] * line[0] + first[1] * line[1]),
                        sum[1] + problem.discount * (second[0] * line[0] + second[1] * line[1])
                    });
                }
            }
            sums = envelope(crossed);
        }
        return sums;
    }

    /** The envelope of the lines is the upper right convex hull of their pairs of end values. */
    private static List<double[]> envelope(List<double[]> lines) {
        lines.sort(Comparator.<double[]>comparingDouble(line -> -line[0]).thenComparingDouble(line -> -line[1]));
        List<double[]> hull = new ArrayList<>();
        for (double[] line : lines) {
            if (hull.isEmpty() || line[1] > hull.get(hull.size() - 1)[1] + 1e-10) {
                while (hull.size() > 1 && isUseless(hull.get(hull.size() - 2), hull.get(hull.size() - 1), line)) {
                    hull.remove(hull.size() - 1);
                }
                hull.add(line);
            }
        }
        return hull;
    }

    private static boolean isUseless(double[] before, double[] line, double[] after) {
        double first = after[1] - before[1];
        double second = before[0] - after[0];
        return first * (line[0] - before[0]) + second * (line[1] - before[1]) <= 1e-12 * (first + second);
    }
}
