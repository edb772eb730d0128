/** The m × m Gaussian sums behind the entropy estimators and the mixture likelihood. */
@NullMarked
package org.irpft.core.internal.kernel;

import org.jspecify.annotations.NullMarked;
