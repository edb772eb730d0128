/** The default key by which beliefs are aggregated: the parts of a state that it reads, and their scales. */
@NullMarked
package org.irpft.core.internal.key;

import org.jspecify.annotations.NullMarked;
