/** The parts of a search. Each is a small interface, with a provider by which an experiment file can name it. */
@NullMarked
package org.irpft.core.parts;

import org.jspecify.annotations.NullMarked;
