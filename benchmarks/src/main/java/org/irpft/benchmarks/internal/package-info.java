/** Measures of speed, outside the tests. */
@NullMarked
package org.irpft.benchmarks.internal;

import org.jspecify.annotations.NullMarked;
