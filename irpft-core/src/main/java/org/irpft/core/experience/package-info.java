/**
 * Estimates the value of a policy at new beliefs from stored trajectories, without planning. Start
 * with {@link org.irpft.core.experience.Experience}.
 */
@NullMarked
package org.irpft.core.experience;

import org.jspecify.annotations.NullMarked;
