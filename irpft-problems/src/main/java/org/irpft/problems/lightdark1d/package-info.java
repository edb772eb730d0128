/** Light Dark on the integers, of Sunberg and Kochenderfer (2018). */
@NullMarked
package org.irpft.problems.lightdark1d;

import org.jspecify.annotations.NullMarked;
