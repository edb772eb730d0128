/** Incremental multiple importance sampling, for any sample space. */
@NullMarked
package org.irpft.core.mis;

import org.jspecify.annotations.NullMarked;
