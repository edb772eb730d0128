/** Wires a variant, and plays its episodes. */
@NullMarked
package org.irpft.experiments.internal.episode;

import org.jspecify.annotations.NullMarked;
