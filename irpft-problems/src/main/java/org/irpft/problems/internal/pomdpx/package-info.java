/** The reader of the factored POMDPX format. */
@NullMarked
package org.irpft.problems.internal.pomdpx;

import org.jspecify.annotations.NullMarked;
