/** Searches the numeric keys of an experiment file for a better score. */
@NullMarked
package org.irpft.experiments.internal.tune;

import org.jspecify.annotations.NullMarked;
