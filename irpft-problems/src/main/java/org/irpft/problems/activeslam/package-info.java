/** Active SLAM: a robot chooses its path while it estimates both its pose and a map. */
@NullMarked
package org.irpft.problems.activeslam;

import org.jspecify.annotations.NullMarked;
