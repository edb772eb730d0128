/** A robot vacuum cleaner that must localise itself in a known room, as RoombaPOMDPs.jl defines it. */
@NullMarked
package org.irpft.problems.roomba;

import org.jspecify.annotations.NullMarked;
