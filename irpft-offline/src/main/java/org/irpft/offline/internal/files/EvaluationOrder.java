package org.irpft.offline.internal.files;

/** An order of the nodes of a graph in which each node follows its successors, except for the successors that close a cycle. */
final class EvaluationOrder {
    private final int[] places;
    private final boolean[] closesCycle;

    /** Runs a depth-first search with a stack of its own, because chains of plans are very long. */
    EvaluationOrder(int[][] successors) {
        int count = successors.length;
        places = new int[count];
        closesCycle = new boolean[count];
        boolean[] entered = new boolean[count];
        boolean[] finished = new boolean[count];
        int[] nextBranch = new int[count];
        int[] stack = new int[count];
        int ordered = 0;
        for (int root = 0; root < count; root++) {
            int depth = entered[root] ? 0 : 1;
            stack[0] = root;
            entered[root] = true;
            while (depth > 0) {
                int node = stack[depth - 1];
                if (nextBranch[node] == successors[node].length) {
                    finished[node] = true;
                    places[ordered++] = node;
                    depth--;
                    continue;
                }
                int next = successors[node][nextBranch[node]++];
                if (!entered[next]) {
                    entered[next] = true;
                    stack[depth++] = next;
                } else if (!finished[next]) {
                    closesCycle[next] = true;
                }
            }
        }
    }

    int[] places() {
        return places;
    }

    /** Returns whether a node is needed by one that comes no later in the order. */
    boolean closesCycle(int node) {
        return closesCycle[node];
    }
}
