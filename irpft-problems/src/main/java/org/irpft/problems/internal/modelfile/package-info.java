/** What the readers of all model files share. */
@NullMarked
package org.irpft.problems.internal.modelfile;

import org.jspecify.annotations.NullMarked;
