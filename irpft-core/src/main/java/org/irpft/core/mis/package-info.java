/** Multiple importance sampling, on any sample space. */
@NullMarked
package org.irpft.core.mis;

import org.jspecify.annotations.NullMarked;
