/** Sub Hunt, of Sunberg and Kochenderfer (2018). */
@NullMarked
package org.irpft.problems.subhunt;

import org.jspecify.annotations.NullMarked;
