package org.irpft.api;

import java.util.Arrays;
import java.util.function.Consumer;

/** Finds the strongly connected components of the graph of Bellman equations, by Tarjan's algorithm without recursion. */
final class StrongComponents {
    private static final int FINISHED = Integer.MAX_VALUE;

    private final BellmanEquations equations;

    /** For each node: 0 before its visit, then its place in {@link #open} counted from 1, and at last FINISHED. */
    private final int[] places;

    private final int[] lowestReached;
    private final int[] nextTerms;
    private final int[] path;

    /** The visited nodes whose component is not complete yet. */
    private final int[] open;

    private int depth;
    private int openCount;

    private StrongComponents(BellmanEquations equations) {
        this.equations = equations;
        places = new int[equations.nodeCount()];
        lowestReached = new int[places.length];
        nextTerms = new int[places.length];
        path = new int[places.length];
        open = new int[places.length];
    }

    /** Passes each component, with its nodes sorted, after all other components that can be reached from it. */
    static void forEach(BellmanEquations equations, Consumer<int[]> action) {
        StrongComponents search = new StrongComponents(equations);
        for (int root = 0; root < equations.nodeCount(); root++) {
            if (search.places[root] == 0) {
                search.searchFrom(root, action);
            }
        }
    }

    private void searchFrom(int root, Consumer<int[]> action) {
        enter(root);
        while (depth > 0) {
            int node = path[depth - 1];
            if (nextTerms[node] < equations.firstTerm(equations.firstChoice(node + 1))) {
                int target = equations.target(nextTerms[node]++);
                if (places[target] == 0) {
                    enter(target);
                } else {
                    lowestReached[node] = Math.min(lowestReached[node], places[target]);
                }
            } else if (lowestReached[node] == places[node]) {
                depth--;
                action.accept(closeComponent(node));
            } else {
                int parent = path[--depth - 1];
                lowestReached[parent] = Math.min(lowestReached[parent], lowestReached[node]);
            }
        }
    }

    private void enter(int node) {
        path[depth++] = node;
        open[openCount++] = node;
        places[node] = openCount;
        lowestReached[node] = openCount;
        nextTerms[node] = equations.firstTerm(equations.firstChoice(node));
    }

    private int[] closeComponent(int root) {
        int[] component = Arrays.copyOfRange(open, places[root] - 1, openCount);
        openCount -= component.length;
        for (int node : component) {
            places[node] = FINISHED;
        }
        Arrays.sort(component);
        return component;
    }
}
