package org.irpft.core.internal.filter;

import java.util.List;
import org.irpft.api.TransitionDensity;
import org.irpft.core.Likelihood;
import org.irpft.core.internal.Model;
import org.irpft.core.toolkit.TransitionMixture;

/** ln P(b⁻ | b, a), Theorem 2 of the paper, with working memory for one thread. */
public final class PropagationDensity<S, A> {
    private final TransitionDensity<S, A> density;
    private final Likelihood likelihood;
    private final TransitionMixture<S, A> mixture;

    public PropagationDensity(TransitionDensity<S, A> density, Likelihood likelihood) {
        this.density = density;
        this.likelihood = likelihood;
        mixture = new TransitionMixture<>(density);
    }

    public double logDensity(Particles<S> prior, A action, List<S> propagated) {
        if (prior.count() != propagated.size()) {
            throw new IllegalArgumentException("the belief has " + prior.count()
                    + " particles, but the propagated belief has " + propagated.size());
        }
        if (likelihood == Likelihood.MIXTURE) {
            return propagated.size() * mixture.meanLogDensity(prior, action, Particles.of(propagated));
        }
        double sum = 0;
        int particle = 0;
        for (int entry = 0; entry < prior.size(); entry++) {
            for (; particle < prior.ends[entry]; particle++) {
                sum += Model.logTransition(density, prior.state(entry), action, propagated.get(particle));
            }
        }
        return sum;
    }
}
