/** The formats of policy files. */
@NullMarked
package org.irpft.offline.internal.files;

import org.jspecify.annotations.NullMarked;
