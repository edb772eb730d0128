/** What the baselines share. */
@NullMarked
package org.irpft.baselines.internal;

import org.jspecify.annotations.NullMarked;
