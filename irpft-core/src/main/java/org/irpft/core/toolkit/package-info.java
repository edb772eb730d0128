/** What whole planners and estimators are made of. The built-in baselines and estimators use nothing else. */
@NullMarked
package org.irpft.core.toolkit;

import org.jspecify.annotations.NullMarked;
