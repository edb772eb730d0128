/** The arithmetic of importance sampling. */
@NullMarked
package org.irpft.core.internal.mis;

import org.jspecify.annotations.NullMarked;
