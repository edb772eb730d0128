package org.irpft.core.internal.filter;

import java.util.List;

/**
 * The random draws of one belief update, which are enough to compute its reward from another belief and action.
 *
 * @param logEvidence the log density of the observation under the action that was really taken
 */
public record Arrival<S, O>(List<S> propagated, O observation, double logEvidence) {}
