/** The results folder, and its format. */
@NullMarked
package org.irpft.experiments.internal.results;

import org.jspecify.annotations.NullMarked;
