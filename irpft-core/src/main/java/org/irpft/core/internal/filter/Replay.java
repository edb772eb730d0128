package org.irpft.core.internal.filter;

/** A recorded step, with the reward that the present objective gives it. */
public record Replay<S, O>(Arrival<S, O> arrival, double reward, double survival, double entropy) {}
