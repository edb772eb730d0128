/** One step of a particle filter, and the belief MDP that it generates. */
@NullMarked
package org.irpft.core.internal.filter;

import org.jspecify.annotations.NullMarked;
