/** Values of new beliefs from stored trajectories, without planning. */
@NullMarked
package org.irpft.core.experience;

import org.jspecify.annotations.NullMarked;
