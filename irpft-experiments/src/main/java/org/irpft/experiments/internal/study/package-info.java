/** Resolves an experiment file into the variants that it describes. */
@NullMarked
package org.irpft.experiments.internal.study;

import org.jspecify.annotations.NullMarked;
