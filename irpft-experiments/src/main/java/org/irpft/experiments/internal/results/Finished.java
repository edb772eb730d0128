package org.irpft.experiments.internal.results;

import java.io.Serializable;
import org.irpft.experiments.internal.episode.Played;
import org.irpft.experiments.internal.episode.Steps;
import org.jspecify.annotations.Nullable;

/**
 * An episode that a worker has played, ready to be stored.
 *
 * @param traceJson the episode's trajectory, if the report is to draw it
 * @param steps the recorded steps, if the study records them and the episode did not fail
 * @param setUpSeconds the time that the worker spent on the variant's one-off set-up
 */
public record Finished(
        int variant,
        Played played,
        @Nullable String traceJson,
        @Nullable Steps steps,
        String kernel,
        double setUpSeconds)
        implements Serializable {}
