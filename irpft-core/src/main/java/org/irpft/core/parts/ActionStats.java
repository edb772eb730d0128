package org.irpft.core.parts;

/** What a search knows of an action that it has tried at a node. It is a view, valid during the call that receives it. */
public interface ActionStats<A> {
    /** The action. */
    A action();

    /** Q. */
    double value();

    /** n, which is at least 1. */
    long visits();

    /** The variance of the returns that were backed up through it; 0 after one. */
    double variance();

    /** 1 / √n, which the search keeps because most rules need it. */
    default double inverseRootVisits() {
        return 1 / Math.sqrt((double) visits());
    }
}
