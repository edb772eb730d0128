/**
 * Fast sums of Gaussian densities over all pairs of particles, which the entropy estimators and the
 * mixture likelihood need.
 */
@NullMarked
package org.irpft.core.internal.kernel;

import org.jspecify.annotations.NullMarked;
