/** Values for the beliefs at which a simulation leaves the tree. */
@NullMarked
package org.irpft.core.internal.leaf;

import org.jspecify.annotations.NullMarked;
