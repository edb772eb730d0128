/** The QMDP planner. */
@NullMarked
package org.irpft.baselines.qmdp;

import org.jspecify.annotations.NullMarked;
