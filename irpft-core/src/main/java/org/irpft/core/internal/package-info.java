/**
 * Helpers that the modules share. Nothing under {@code internal} is public API, and all of it may
 * change in any release.
 */
@NullMarked
package org.irpft.core.internal;

import org.jspecify.annotations.NullMarked;
