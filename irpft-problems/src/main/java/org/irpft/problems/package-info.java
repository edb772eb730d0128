/** The standard benchmark problems. Each has its own package, and uses only the public API, as any plugin does. */
@NullMarked
package org.irpft.problems;

import org.jspecify.annotations.NullMarked;
