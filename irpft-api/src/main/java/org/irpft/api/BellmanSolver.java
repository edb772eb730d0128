package org.irpft.api;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;

/**
 * Solves Bellman equations by Gauss-Seidel value iteration, one strongly connected component at a time.
 *
 * <p>If a sweep changes no value by more than δ, every value is within δ·γ / (1 − γ) of the solution. The iteration stops when
 * this bound is small relative to the values themselves, so the unit of the rewards does not matter.
 */
final class BellmanSolver {
    private static final double RELATIVE_ERROR = 1e-10;

    /** A smaller relative change cannot be told from rounding. */
    static final double ROUNDING = 8 * Math.ulp(1.0);

    /** Once the discount has shrunk the first error by this factor, only rounding is left. */
    private static final double NEGLIGIBLE = 1e-40;

    /** Without a discount no number of sweeps is sure to be enough, so the solver gives up when both limits are passed. */
    private static final long MAX_UNDISCOUNTED_SWEEPS = 100_000;

    private static final long MAX_UNDISCOUNTED_UPDATES = 200_000_000;

    private final BellmanEquations equations;
    private final double discount;
    private final IntFunction<String> stateName;
    private final DoubleConsumer progress;
    private final double[] values;
    private final double relativeChange;

    /** The scale of a value near 0, whose relative change may never become small. */
    private final double smallestScale;

    private int solvedNodes;
    private double reportedFraction;

    private BellmanSolver(
            BellmanEquations equations, double discount, IntFunction<String> stateName, DoubleConsumer progress) {
        this.equations = equations;
        this.discount = discount;
        this.stateName = stateName;
        this.progress = progress;
        values = new double[equations.nodeCount()];
        relativeChange = Math.max(ROUNDING, RELATIVE_ERROR * (1 - discount));
        smallestScale = equations.smallestReward();
    }

    /** Returns the value of every node. */
    static double[] solve(
            BellmanEquations equations, double discount, IntFunction<String> stateName, DoubleConsumer progress) {
        BellmanSolver solver = new BellmanSolver(equations, discount, stateName, progress);
        StrongComponents.forEach(equations, solver::solveComponent);
        return solver.values;
    }

    private void solveComponent(int[] nodes) {
        if (nodes.length == 1) {
            sweep(nodes, true);
        } else if (discount < 1) {
            solveDiscounted(nodes);
        } else {
            solveUndiscounted(nodes);
        }
        solvedNodes += nodes.length;
        report(solvedNodes);
    }

    private void solveDiscounted(int[] nodes) {
        // From a low start the value of a goal spreads in one sweep. From a high start every detour looks better at
        // first.
        double lowStart =
                Arrays.stream(nodes).mapToDouble(equations::bestReward).min().orElseThrow() / (1 - discount);
        for (int node : nodes) {
            values[node] = lowStart;
        }
        for (long window = 4; ; window += window / 4) {
            double[] first = valuesOf(nodes);
            if (converges(nodes, window)) {
                return;
            }
            double[] second = valuesOf(nodes);
            double contraction = Math.pow(discount, (double) window);
            if (converges(nodes, window) || contraction < NEGLIGIBLE) {
                return;
            }
            extrapolate(nodes, first, second, contraction);
            report(solvedNodes + nodes.length * Math.log(contraction) / Math.log(NEGLIGIBLE));
        }
    }

    /**
     * Near γ = 1, the change over a window of sweeps soon becomes a fixed multiple λ of the change over the window before. The
     * remaining changes are then a geometric series, which this method adds at once (Aitken's extrapolation). The windows grow,
     * so the jumps die out and cannot prevent convergence.
     */
    private void extrapolate(int[] nodes, double[] first, double[] second, double largestRatio) {
        int peak = 0;
        for (int i = 1; i < nodes.length; i++) {
            peak = Math.abs(second[i] - first[i]) > Math.abs(second[peak] - first[peak]) ? i : peak;
        }
        double peakChange = values[nodes[peak]] - second[peak];
        double ratio = Math.min(largestRatio, peakChange / (second[peak] - first[peak]));
        double misfit = 0;
        for (int i = 0; i < nodes.length; i++) {
            misfit = Math.max(misfit, Math.abs(values[nodes[i]] - second[i] - ratio * (second[i] - first[i])));
        }
        // The jump multiplies the misfit by 1 / (1 − λ), and is worthwhile if the result is below the present change.
        if (ratio > 0 && misfit < (1 - ratio) * Math.abs(peakChange)) {
            for (int i = 0; i < nodes.length; i++) {
                values[nodes[i]] += (values[nodes[i]] - second[i]) * ratio / (1 - ratio);
            }
        }
    }

    /** Without a discount the equations can have many solutions, and a jump could end at a wrong solution. */
    private void solveUndiscounted(int[] nodes) {
        for (long window = 32; !converges(nodes, window); window *= 2) {
            Divergence.find(equations, nodes, values, window / 4).ifPresent(node -> {
                throw diverges(node);
            });
            if (window > MAX_UNDISCOUNTED_SWEEPS && window * nodes.length > MAX_UNDISCOUNTED_UPDATES) {
                throw new ModelException("value iteration did not converge in " + window + " sweeps at the state "
                        + stateName.apply(nodes[0]) + ": episodes are too long or never end; use a discount below 1");
            }
        }
    }

    /** Sweeps in both directions, so that values travel fast whichever way the states are numbered. */
    private boolean converges(int[] nodes, long doubleSweeps) {
        for (long done = 0; done < doubleSweeps; done++) {
            if (sweep(nodes, true) || sweep(nodes, false)) {
                return true;
            }
        }
        return false;
    }

    /** Updates each node once, and returns whether all changes were within the tolerance. */
    private boolean sweep(int[] nodes, boolean forward) {
        boolean converged = true;
        for (int i = 0; i < nodes.length; i++) {
            int node = nodes[forward ? i : nodes.length - 1 - i];
            double value = equations.solveNode(node, values);
            if (!Double.isFinite(value)) {
                throw diverges(node);
            }
            double change = Math.abs(value - values[node]);
            values[node] = value;
            converged = converged && (nodes.length == 1 || isWithinTolerance(node, change));
        }
        return converged;
    }

    private boolean isWithinTolerance(int node, double change) {
        return change <= relativeChange * Math.max(smallestScale, Math.abs(values[node]))
                || change <= ROUNDING * equations.magnitude(equations.bestChoice(node, values), values);
    }

    private ModelException diverges(int node) {
        return new ModelException("value iteration did not converge: the value of the state " + stateName.apply(node)
                + (discount < 1
                        ? " is too large for a double; scale the rewards down"
                        : " is infinite, because rewards or costs go on for ever from there;"
                                + " use a discount below 1, or let every episode end"));
    }

    private double[] valuesOf(int[] nodes) {
        return Arrays.stream(nodes).mapToDouble(node -> values[node]).toArray();
    }

    private void report(double nodesDone) {
        double fraction = nodesDone / values.length;
        if (fraction >= reportedFraction + 0.01) {
            reportedFraction = fraction;
            progress.accept(fraction);
        }
    }
}
