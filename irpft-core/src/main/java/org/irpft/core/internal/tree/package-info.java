/** The nodes of a search tree, and the rules that every tree search shares. */
@NullMarked
package org.irpft.core.internal.tree;

import org.jspecify.annotations.NullMarked;
