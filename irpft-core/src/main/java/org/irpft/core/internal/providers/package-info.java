/** The built-in planners, as providers. */
@NullMarked
package org.irpft.core.internal.providers;

import org.jspecify.annotations.NullMarked;
