/** From an experiment file to the variants that it asks for. */
@NullMarked
package org.irpft.experiments.internal.study;

import org.jspecify.annotations.NullMarked;
