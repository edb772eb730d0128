package org.irpft.experiments.internal.run;

import java.io.Serializable;
import org.irpft.experiments.internal.episode.Played;
import org.irpft.experiments.internal.episode.Steps;
import org.jspecify.annotations.Nullable;

/**
 * What a worker sends back.
 *
 * @param traceJson the episode's course, if the report is to draw it
 */
public record Finished(
        int variant,
        Played played,
        @Nullable String traceJson,
        @Nullable Steps steps,
        String kernel) implements Serializable {}
