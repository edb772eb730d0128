/** Spreads a study's episodes over threads or a cluster. */
@NullMarked
package org.irpft.experiments.internal.run;

import org.jspecify.annotations.NullMarked;
