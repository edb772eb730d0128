/** The tiger problem, whose optimal value is known. */
@NullMarked
package org.irpft.problems.tiger;

import org.jspecify.annotations.NullMarked;
