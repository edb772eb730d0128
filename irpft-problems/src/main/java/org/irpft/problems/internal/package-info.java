/** Parts that several problems share. */
@NullMarked
package org.irpft.problems.internal;

import org.jspecify.annotations.NullMarked;
