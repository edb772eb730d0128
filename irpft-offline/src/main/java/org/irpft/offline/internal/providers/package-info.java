/** The planner, the leaf value and the bounds that a study can name. */
@NullMarked
package org.irpft.offline.internal.providers;

import org.jspecify.annotations.NullMarked;
