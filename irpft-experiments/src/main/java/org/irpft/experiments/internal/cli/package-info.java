/** One class for each command. */
@NullMarked
package org.irpft.experiments.internal.cli;

import org.jspecify.annotations.NullMarked;
