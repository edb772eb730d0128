/** Code that the baselines share. It is not part of the public API. */
@NullMarked
package org.irpft.baselines.internal;

import org.jspecify.annotations.NullMarked;
