/** RockSample, in its classic form. */
@NullMarked
package org.irpft.problems.rocksample;

import org.jspecify.annotations.NullMarked;
