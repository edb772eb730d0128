/** The default key for beliefs: what it reads of a state, and on which scales. */
@NullMarked
package org.irpft.core.internal.key;

import org.jspecify.annotations.NullMarked;
