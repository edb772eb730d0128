package org.irpft.problems.internal.pomdpx;

/** Limits the time and memory that compiling the functions of one file may take. A few lines can describe a vast table. */
final class Budget {
    private static final long MAX_ENTRIES = 20_000_000;
    private static final long MAX_NODES = 2_000_000;
    private static final long MAX_STEPS = 100_000_000;

    private long entries;
    private long nodes;
    private long steps;

    /** Counts probabilities and branches that are stored. */
    void addEntries(long count, Element place) {
        requireRoom(count, place);
        entries += count;
    }

    void requireRoom(long moreEntries, Element place) {
        require(entries + moreEntries, MAX_ENTRIES, "stored entries", place);
    }

    /** Counts a row or a branching that is stored. */
    void addNode(Element place) {
        require(++nodes, MAX_NODES, "distinct rows and branchings", place);
    }

    /** Counts work that stores nothing. */
    void addSteps(long count, Element place) {
        steps += count;
        require(steps, MAX_STEPS, "steps to expand its wildcards and templates", place);
    }

    private static void require(long count, long limit, String unit, Element place) {
        if (count > limit) {
            throw place.error("with this function the model is over the limit of " + limit + " " + unit
                    + "; split the function into smaller factors");
        }
    }
}
