/** The problem of the IR-PFT paper. */
@NullMarked
package org.irpft.problems.lightdark2d;

import org.jspecify.annotations.NullMarked;
