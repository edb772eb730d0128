/** The parts of {@code irpft solve}: choosing the problem, the output files, and the figures. */
@NullMarked
package org.irpft.experiments.internal.solve;

import org.jspecify.annotations.NullMarked;
