package org.irpft.experiments.internal.run;

import org.jspecify.annotations.Nullable;
import org.irpft.experiments.internal.episode.Played;
import java.io.Serializable;

/**
 * What a worker sends back.
 *
 * @param traceJson the episode's course, if the report is to draw it
 */
public record Finished(int variant, Played played, @Nullable String traceJson, String kernel) implements Serializable {}
