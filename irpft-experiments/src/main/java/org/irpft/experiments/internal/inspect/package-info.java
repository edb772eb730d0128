/** One episode with its trees, as a page and as JSON. */
@NullMarked
package org.irpft.experiments.internal.inspect;

import org.jspecify.annotations.NullMarked;
