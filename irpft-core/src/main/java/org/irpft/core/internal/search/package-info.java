/** The tree searches. */
@NullMarked
package org.irpft.core.internal.search;

import org.jspecify.annotations.NullMarked;
