/** Helpers that irpft's modules share. They are not public API, and may change in any release. */
@NullMarked
package org.irpft.api.internal;

import org.jspecify.annotations.NullMarked;
