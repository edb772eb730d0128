/** Records one episode with its search trees, and writes it as a page and as JSON. */
@NullMarked
package org.irpft.experiments.internal.inspect;

import org.jspecify.annotations.NullMarked;
