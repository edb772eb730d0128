/**
 * Online planning as a Java library. Build a planner with {@link org.irpft.core.TreeSearch}, and
 * run the planner in an {@link org.irpft.core.Agent}, which maintains the belief.
 */
@NullMarked
package org.irpft.core;

import org.jspecify.annotations.NullMarked;
