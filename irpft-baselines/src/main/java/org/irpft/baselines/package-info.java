/** Planners to compare with, a package each. They use only what any plugin can. */
@NullMarked
package org.irpft.baselines;

import org.jspecify.annotations.NullMarked;
