/** Finds the problems, estimators, planners and studies on offer. */
@NullMarked
package org.irpft.experiments.internal.catalog;

import org.jspecify.annotations.NullMarked;
