/**
 * How problems, estimators and planners get a name in experiment files.
 *
 * <p>Extend one of the three providers, give the class a public constructor without arguments, and list it in {@code
 * META-INF/services/} under the name of the class that it extends.
 */
@NullMarked
package org.irpft.api.spi;

import org.jspecify.annotations.NullMarked;
