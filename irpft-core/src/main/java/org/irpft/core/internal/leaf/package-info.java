/** The rollout memory, which estimates the value of a leaf from earlier rollouts. */
@NullMarked
package org.irpft.core.internal.leaf;

import org.jspecify.annotations.NullMarked;
