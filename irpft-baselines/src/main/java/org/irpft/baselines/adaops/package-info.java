/** AdaOPS: a search between bounds, over weighted particles that like beliefs share. */
@NullMarked
package org.irpft.baselines.adaops;

import org.jspecify.annotations.NullMarked;
