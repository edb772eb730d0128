/** The trials that choose beliefs and back up both bounds at them. */
@NullMarked
package org.irpft.offline.internal.search;

import org.jspecify.annotations.NullMarked;
