package org.irpft.core.internal.search;

import org.irpft.core.internal.tree.ActionNode;
import org.irpft.core.internal.tree.DecisionNode;

/**
 * One edge of a simulation.
 *
 * @param survival the probability that the episode does not end in this step
 */
public record Step<A, N>(DecisionNode<A, N> from, ActionNode<A, N> action, N to, double reward, double survival) {}
