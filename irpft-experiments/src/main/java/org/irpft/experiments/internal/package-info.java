/** What all commands share. Nothing under this package is promised to stay. */
@NullMarked
package org.irpft.experiments.internal;

import org.jspecify.annotations.NullMarked;
