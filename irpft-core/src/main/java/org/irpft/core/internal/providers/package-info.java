/** The providers that make the built-in planners and their parts available to study files. */
@NullMarked
package org.irpft.core.internal.providers;

import org.jspecify.annotations.NullMarked;
