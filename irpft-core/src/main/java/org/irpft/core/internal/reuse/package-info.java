/** IR-PFT's reuse of subtrees: Algorithms 3 and 4 of the paper, and importance sampling at the root. */
@NullMarked
package org.irpft.core.internal.reuse;

import org.jspecify.annotations.NullMarked;
