/** The belief graph: its nodes, how they are valued, and the trials that grow it. */
@NullMarked
package org.irpft.core.internal.graph;

import org.jspecify.annotations.NullMarked;
