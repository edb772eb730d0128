package org.irpft.tutorial;

import org.irpft.api.Objective;
import org.irpft.core.CandidateDistance;
import org.irpft.core.parts.DistanceProvider;
import org.irpft.core.toolkit.Beliefs;
import org.irpft.core.toolkit.Capabilities;

public final class MeanAndSpread extends DistanceProvider<MeanAndSpread.Parameters> {
    public record Parameters(double spreadWeight) {}

    public MeanAndSpread() {
        super("mean-and-spread", "also prefers candidates as wide as the belief", new Parameters(1));
    }

    @Override
    public <S, A, O> CandidateDistance<S, A> create(Parameters keys, Objective<S, A, O> objective) {
        var axes = Capabilities.coordinates(objective.problem(), "mean-and-spread");
        var means = CandidateDistance.betweenMeans(objective.problem());
        return (belief, action, random) -> {
            var toMean = means.from(belief, action, random);
            double spread = Beliefs.spread(belief, axes);
            return other -> toMean.applyAsDouble(other)
                    + keys.spreadWeight() * Math.pow(Beliefs.spread(other, axes) - spread, 2);
        };
    }
}
