/**
 * Automatic tests that find mistakes in a problem's model, such as a density that disagrees with
 * its sampler. Start with {@link org.irpft.core.check.ModelCheck}.
 */
@NullMarked
package org.irpft.core.check;

import org.jspecify.annotations.NullMarked;
