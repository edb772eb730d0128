/** The problem's rollout policy as a planner. */
@NullMarked
package org.irpft.baselines.policy;

import org.jspecify.annotations.NullMarked;
