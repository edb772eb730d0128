package org.irpft.experiments.internal.report;

import java.util.function.Supplier;
import org.knowm.xchart.internal.chartpart.Chart;

/**
 * A chart that is yet to be drawn.
 *
 * @param name of its files; never made from the user's text
 */
record Figure(String name, String caption, Supplier<Chart<?, ?>> chart) {}
