package org.irpft.core.internal.filter;

import java.util.List;

/**
 * What a step drew: enough to score it again from another belief and action.
 *
 * @param logEvidence the density of the observation under the action that was really taken
 */
public record Arrival<S, O>(List<S> propagated, O observation, double logEvidence) {}
