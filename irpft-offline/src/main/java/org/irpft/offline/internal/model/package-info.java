/** A problem's tables in sparse arrays, and the beliefs over them. */
@NullMarked
package org.irpft.offline.internal.model;

import org.jspecify.annotations.NullMarked;
