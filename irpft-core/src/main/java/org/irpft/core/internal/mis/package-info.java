/** The sums of importance sampling, computed in the log domain. */
@NullMarked
package org.irpft.core.internal.mis;

import org.jspecify.annotations.NullMarked;
