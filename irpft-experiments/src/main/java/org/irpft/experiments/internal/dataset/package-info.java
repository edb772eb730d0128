/** Stored trajectories, as JSON Lines. */
@NullMarked
package org.irpft.experiments.internal.dataset;

import org.jspecify.annotations.NullMarked;
