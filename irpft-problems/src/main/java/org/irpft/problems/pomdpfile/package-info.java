/** Problems read from files in Cassandra's {@code .pomdp} format. */
@NullMarked
package org.irpft.problems.pomdpfile;

import org.jspecify.annotations.NullMarked;
