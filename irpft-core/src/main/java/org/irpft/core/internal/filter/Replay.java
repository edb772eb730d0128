package org.irpft.core.internal.filter;

/** A step that was drawn elsewhere, as this objective scores it. */
public record Replay<S, O>(Arrival<S, O> arrival, double reward, double survival, double entropy) {}
