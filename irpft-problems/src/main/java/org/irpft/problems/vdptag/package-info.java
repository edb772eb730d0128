/** Van der Pol Tag, of Sunberg and Kochenderfer (2018). */
@NullMarked
package org.irpft.problems.vdptag;

import org.jspecify.annotations.NullMarked;
