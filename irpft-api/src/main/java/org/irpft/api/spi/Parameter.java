package org.irpft.api.spi;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Describes a component of a parameter record, and bounds it. The bounds of a list hold for each member. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Parameter {
    /** One line for {@code irpft describe}. */
    String doc();

    /** The least value allowed. */
    double min() default Double.NEGATIVE_INFINITY;

    /** A value that it must exceed. */
    double above() default Double.NEGATIVE_INFINITY;

    /** The greatest value allowed. */
    double max() default Double.POSITIVE_INFINITY;
}
