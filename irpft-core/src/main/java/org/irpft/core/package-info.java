/** Planning as a library: build a planner with {@link org.irpft.core.TreeSearch}, and run it in an {@link org.irpft.core.Agent}. */
@NullMarked
package org.irpft.core;

import org.jspecify.annotations.NullMarked;
