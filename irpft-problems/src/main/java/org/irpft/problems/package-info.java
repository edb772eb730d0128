/** The field's benchmark problems, one to a package, each written as any plugin would be. */
@NullMarked
package org.irpft.problems;

import org.jspecify.annotations.NullMarked;
