/**
 * The reuse of subtrees in IR-PFT: Algorithms 3 and 4 of the paper, and multiple importance
 * sampling at the root.
 */
@NullMarked
package org.irpft.core.internal.reuse;

import org.jspecify.annotations.NullMarked;
