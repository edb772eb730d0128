/** Problems that are read from files in Cassandra's {@code .pomdp} format or in POMDPX. */
@NullMarked
package org.irpft.problems.pomdpfile;

import org.jspecify.annotations.NullMarked;
