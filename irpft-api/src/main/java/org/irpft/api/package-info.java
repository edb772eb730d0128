/** What a problem, an entropy estimator or a planner implements. Start at {@link org.irpft.api.Pomdp}. */
@NullMarked
package org.irpft.api;

import org.jspecify.annotations.NullMarked;
