package org.irpft.core;

import org.irpft.api.internal.Text;

/**
 * Thrown by a filter that is set to {@link OnDepletion#FAIL} when no non-terminal particle is
 * consistent with an observation.
 */
public final class DepletionException extends RuntimeException {
    private static final long serialVersionUID = 1;

    DepletionException(int step, Object action, Object observation) {
        super("the filter is depleted at step " + step + ": no non-terminal particle explains the observation "
                + Text.show(observation) + " after the action " + Text.show(action)
                + "; use more particles, or let the filter recover");
    }
}
