/** The command line. */
@NullMarked
package org.irpft.experiments;

import org.jspecify.annotations.NullMarked;
