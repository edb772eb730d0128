/** Light Dark on the real line with the light at 10, as the BetaZero benchmarks define it. */
@NullMarked
package org.irpft.problems.lightdark10;

import org.jspecify.annotations.NullMarked;
