package org.irpft.experiments.internal.run;

import java.io.Serializable;

/** One episode of one variant. */
public record Job(int variant, int episode) implements Serializable {}
