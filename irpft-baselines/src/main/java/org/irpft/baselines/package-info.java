/** Baseline planners, each in its own package. They use only the public types that any plugin can use. */
@NullMarked
package org.irpft.baselines;

import org.jspecify.annotations.NullMarked;
