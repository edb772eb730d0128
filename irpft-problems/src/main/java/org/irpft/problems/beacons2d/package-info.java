/** Navigation among obstacles, after Barenboim and Indelman (2022). */
@NullMarked
package org.irpft.problems.beacons2d;

import org.jspecify.annotations.NullMarked;
