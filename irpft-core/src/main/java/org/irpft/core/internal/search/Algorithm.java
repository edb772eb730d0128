package org.irpft.core.internal.search;

import org.irpft.core.parts.Backup;
import org.irpft.core.parts.Leaf;

/** Creates the {@link Walk} of one tree-search algorithm, and holds the settings that only that algorithm has. */
public interface Algorithm<S, A> {
    /** A new walk, for a search with this leaf and backup. */
    Walk<S, A, ?> newWalk(int particles, Leaf<S, A> leaf, Backup backup);
}
