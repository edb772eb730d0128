/** LaserTag, of Somani, Ye, Hsu and Lee (2013). */
@NullMarked
package org.irpft.problems.lasertag;

import org.jspecify.annotations.NullMarked;
