package org.irpft.offline;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.irpft.api.spi.InputFile;
import org.irpft.offline.internal.bounds.Certificate;
import org.irpft.offline.internal.files.NativeFormat;

/**
 * What a solver has proved about the best mean discounted return of a problem's episodes.
 *
 * @param unlimited the interval for episodes with no limit on their steps
 * @param anyBelief an interval that contains 0 and the optimal value of every belief
 * @since 0.3.0
 */
public record CertifiedValue(ValueInterval unlimited, ValueInterval anyBelief, double discount) {
    static CertifiedValue of(Certificate proved) {
        return new CertifiedValue(
                new ValueInterval(proved.lower(), proved.upper()),
                new ValueInterval(proved.lowestValue(), proved.highestValue()),
                proved.discount());
    }

    /** Returns the value that a policy file states, without its model. It is empty unless the file is whole and in irpft's own format. */
    public static Optional<CertifiedValue> statedIn(InputFile policy) {
        try (InputStream in = policy.open()) {
            return NativeFormat.readCertificate(in).map(CertifiedValue::of);
        } catch (IOException | IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    /**
     * Returns the interval for episodes that are cut off after T steps. The rewards after step T are worth γᵀ times a value
     * in {@link #anyBelief}, [v₀, v₁], so [L, U] becomes [L − γᵀ·v₁, U − γᵀ·v₀].
     */
    public ValueInterval forSteps(int steps) {
        // The factor covers the rounding of the power and of the products.
        double tail = Math.pow(discount, steps) * (1 + 1e-12);
        return new ValueInterval(
                Math.nextDown(unlimited.lower() - tail * anyBelief.upper()),
                Math.nextUp(unlimited.upper() - tail * anyBelief.lower()));
    }
}
