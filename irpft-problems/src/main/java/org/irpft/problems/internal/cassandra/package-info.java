/** The reader of Cassandra's {@code .pomdp} format. */
@NullMarked
package org.irpft.problems.internal.cassandra;

import org.jspecify.annotations.NullMarked;
