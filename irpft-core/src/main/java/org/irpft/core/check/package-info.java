/** Tests that find mistakes in a problem's model. */
@NullMarked
package org.irpft.core.check;

import org.jspecify.annotations.NullMarked;
