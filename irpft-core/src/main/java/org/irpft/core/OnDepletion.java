package org.irpft.core;

import org.irpft.api.Recovery;

/** What an agent's filter does when no live particle explains an observation. */
public enum OnDepletion {
    /**
     * Counts the depletion, and goes on with the first of these that gives a live particle: the problem's {@link
     * Recovery}; up to ten new propagations; draws from the first belief, moved by all the actions taken; the propagated
     * particles; those moved draws; the belief as it was. The first three are weighted by the observation, and the rest
     * ignore it.
     */
    RECOVER,
    /** Throws a {@link DepletionException}, and leaves the belief as it was. */
    FAIL
}
