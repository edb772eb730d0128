package org.irpft.core.internal.providers;

import org.irpft.api.Objective;
import org.irpft.api.spi.Provider;
import org.irpft.core.parts.Proposal;
import org.irpft.core.parts.ProposalProvider;

/** The default proposal of new actions. */
public final class Proposals {
    private Proposals() {}

    public static final class Sample extends ProposalProvider<Provider.NoParameters> {
        public Sample() {
            super("sample", "draws each new action from the problem's action space", new NoParameters());
        }

        @Override
        public <S, A, O> Proposal<S, A> create(NoParameters parameters, Objective<S, A, O> objective) {
            return Proposal.sample(objective.problem());
        }
    }
}
