/** AdaOPS: a search between bounds, over weighted particles, in which similar beliefs share a node. */
@NullMarked
package org.irpft.baselines.adaops;

import org.jspecify.annotations.NullMarked;
