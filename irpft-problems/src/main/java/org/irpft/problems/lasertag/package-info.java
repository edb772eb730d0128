/** LaserTag. */
@NullMarked
package org.irpft.problems.lasertag;

import org.jspecify.annotations.NullMarked;
