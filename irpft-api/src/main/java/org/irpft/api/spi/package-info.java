/**
 * The service provider interfaces, through which study files can name your problems, estimators,
 * planners and other components.
 *
 * <p>To plug in a component, extend the provider class of its kind, such as {@link
 * org.irpft.api.spi.ProblemProvider}. Give your class a public constructor without arguments. Then
 * list your class in a file under {@code META-INF/services/} that has the full name of the provider
 * class that you extended.
 */
@NullMarked
package org.irpft.api.spi;

import org.jspecify.annotations.NullMarked;
