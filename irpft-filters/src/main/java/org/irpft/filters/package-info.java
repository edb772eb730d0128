/** Filters whose beliefs are not plain particles. They use only the public types that any plugin can use. */
@NullMarked
package org.irpft.filters;

import org.jspecify.annotations.NullMarked;
