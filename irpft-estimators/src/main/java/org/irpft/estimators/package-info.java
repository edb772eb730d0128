/** Estimators of a particle belief's entropy. */
@NullMarked
package org.irpft.estimators;

import org.jspecify.annotations.NullMarked;
