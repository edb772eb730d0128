/** What a planner or an estimator of your own is made from. The built-in baselines and estimators use nothing more. */
@NullMarked
package org.irpft.core.toolkit;

import org.jspecify.annotations.NullMarked;
