/** Helpers that the modules share. Nothing under {@code internal} is promised to stay. */
@NullMarked
package org.irpft.core.internal;

import org.jspecify.annotations.NullMarked;
