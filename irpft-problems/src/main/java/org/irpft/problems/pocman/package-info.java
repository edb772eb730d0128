/** Partially observable Pac-Man, as the DESPOT benchmarks define it. */
@NullMarked
package org.irpft.problems.pocman;

import org.jspecify.annotations.NullMarked;
