/** A wheeled robot that finds its way by the range and bearing of landmarks. */
@NullMarked
package org.irpft.problems.unicycle;

import org.jspecify.annotations.NullMarked;
