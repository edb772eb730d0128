/** A planner whose beliefs share the nodes of one graph, and the knowledge that it keeps between episodes. */
@NullMarked
package org.irpft.core.graph;

import org.jspecify.annotations.NullMarked;
