/** What passes between the product and its user: files, text, and the two kinds of failure. */
@NullMarked
package org.irpft.experiments.internal.io;

import org.jspecify.annotations.NullMarked;
