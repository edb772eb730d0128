/** The command line, and the running of studies from Java. */
@NullMarked
package org.irpft.experiments;

import org.jspecify.annotations.NullMarked;
