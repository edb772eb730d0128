/** The inner loops of both bounds, with and without vector instructions. */
@NullMarked
package org.irpft.offline.internal.kernel;

import org.jspecify.annotations.NullMarked;
