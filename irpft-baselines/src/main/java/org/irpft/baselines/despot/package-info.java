/** DESPOT: a search between bounds, over a fixed set of scenarios. */
@NullMarked
package org.irpft.baselines.despot;

import org.jspecify.annotations.NullMarked;
