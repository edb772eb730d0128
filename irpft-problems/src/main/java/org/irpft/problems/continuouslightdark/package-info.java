/** Light Dark on the real line, of Fischer and Tas (2020). */
@NullMarked
package org.irpft.problems.continuouslightdark;

import org.jspecify.annotations.NullMarked;
