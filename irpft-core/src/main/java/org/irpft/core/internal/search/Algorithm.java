package org.irpft.core.internal.search;

import org.irpft.core.parts.Backup;
import org.irpft.core.parts.Leaf;

/** What sets one tree search apart from the others, with the settings that only it has. */
public interface Algorithm<S, A> {
    /** A new walk, for a search with this leaf and backup. */
    Walk<S, A, ?> newWalk(int particles, Leaf<S, A> leaf, Backup backup);
}
