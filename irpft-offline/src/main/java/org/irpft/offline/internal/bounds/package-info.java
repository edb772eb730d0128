/** The lower and the upper bound on the optimal value. */
@NullMarked
package org.irpft.offline.internal.bounds;

import org.jspecify.annotations.NullMarked;
