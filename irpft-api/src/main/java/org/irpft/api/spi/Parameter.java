package org.irpft.api.spi;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Documents a component of a provider's parameter record, and sets the range of values that a study
 * file may give. If the component is a list, the range applies to each element.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Parameter {
    /** Returns the one-line description that {@code irpft describe} prints. */
    String doc();

    /** Returns the inclusive lower bound. */
    double min() default Double.NEGATIVE_INFINITY;

    /** Returns the exclusive lower bound: the value must be greater than this number. */
    double above() default Double.NEGATIVE_INFINITY;

    /** Returns the inclusive upper bound. */
    double max() default Double.POSITIVE_INFINITY;
}
