/** POMCP: Monte Carlo tree search over histories. */
@NullMarked
package org.irpft.baselines.pomcp;

import org.jspecify.annotations.NullMarked;
