package org.irpft.experiments.internal.results;

/**
 * A folder from which steps and diagnostics are streamed.
 *
 * @param finished the episodes that have a finished row in this folder; lines of any other episode were left by a kill
 */
record Source(ResultsFolder folder, EpisodeSet finished) {}
