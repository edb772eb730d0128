/** Benchmarks of speed and memory. They are not part of the tests. */
@NullMarked
package org.irpft.benchmarks.internal;

import org.jspecify.annotations.NullMarked;
