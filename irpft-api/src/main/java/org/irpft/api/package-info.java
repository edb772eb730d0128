/**
 * The interfaces that a problem, an entropy estimator or a planner implements. To define a problem,
 * start with {@link org.irpft.api.Pomdp}.
 */
@NullMarked
package org.irpft.api;

import org.jspecify.annotations.NullMarked;
