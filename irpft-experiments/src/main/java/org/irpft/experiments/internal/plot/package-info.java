/** Draws two-dimensional plots with Java 2D. One mapping from values to positions serves the ticks and the data alike. */
@NullMarked
package org.irpft.experiments.internal.plot;

import org.jspecify.annotations.NullMarked;
