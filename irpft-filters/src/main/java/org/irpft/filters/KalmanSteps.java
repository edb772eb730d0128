package org.irpft.filters;

import java.util.List;
import org.irpft.api.Measurement;

/** The two steps of a Kalman filter. Each returns or changes moments that no belief holds yet. */
interface KalmanSteps<A> {
    /** Returns the moments after the motion, and leaves the prior as it is. */
    Moments predict(Moments prior, A action);

    /** Applies the measurements to a copy of the predicted moments. */
    Corrected correct(Moments predicted, List<Measurement> measurements);

    /** The posterior, and how far the observation was from its prediction. */
    record Corrected(Moments posterior, Moments.Innovation innovation) {}
}
