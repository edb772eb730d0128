/** A point-based solver for problems with a tabular model. It uses only the public types that any plugin can use. */
@NullMarked
package org.irpft.offline;

import org.jspecify.annotations.NullMarked;
