package org.irpft.experiments.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.irpft.experiments.internal.config.Keys;
import org.irpft.experiments.internal.episode.Player;
import org.irpft.experiments.internal.episode.Wiring;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.study.Refusal;
import org.irpft.experiments.internal.study.Skip;
import org.irpft.experiments.internal.study.Study;
import org.irpft.experiments.internal.study.Variant;

/**
 * Wires the variants of a study. If the study lists its problems, a planner that does not suit a problem is skipped there.
 * Any other refusal is a mistake in the file, and is thrown.
 */
public final class Suitability {
    private final Study study;
    private final Wiring wiring = new Wiring();
    private final List<Skip> skips = new ArrayList<>();

    Suitability(Study study) {
        this.study = study;
    }

    /** Returns the study without those of the candidates whose planner does not suit their problem. */
    public static Study withoutUnsuited(Study study, List<Variant> candidates) {
        if (!study.file().listsProblems()
                && candidates.stream()
                        .allMatch(variant -> variant.scoring().score().builtIn().isPresent())) {
            // Nothing can be skipped and no score needs checking, so the problem is not made an extra time.
            return study;
        }
        Suitability suitability = new Suitability(study);
        candidates.forEach(suitability::wire);
        return suitability.remainderOf(candidates);
    }

    /** Returns the player of a variant, or empty if the variant is skipped. */
    Optional<Player<?, ?, ?>> wire(Variant variant) {
        try {
            Player<?, ?, ?> player = wiring.wire(variant);
            variant.scoring().requireAmong(player.metrics());
            return Optional.of(player);
        } catch (InputException refused) {
            if (!study.file().listsProblems()) {
                throw refused;
            }
            if (refused instanceof Refusal refusal && isUnsuited(variant, refusal)) {
                skips.add(new Skip(variant.cell(), study.problemOf(variant), refusal.reason()));
                return Optional.empty();
            }
            throw refused.within("for the problem " + study.problemOf(variant));
        }
    }

    /** Returns the study without the skipped variants. Throws if all the candidates, which have been wired, were skipped. */
    Study remainderOf(List<Variant> candidates) {
        if (!skips.isEmpty() && skips.size() == candidates.size()) {
            throw new InputException("nothing is left to run: " + skips.get(0).describe());
        }
        return study.without(skips);
    }

    /** A planner that is refused for the same reason at its default settings is not refused because of the file's keys. */
    private boolean isUnsuited(Variant variant, Refusal refusal) {
        boolean concernsPlanner = Keys.covers(variant.planner().path(), refusal.path())
                || (Keys.covers("filter", refusal.path())
                        && variant.filter()
                                .name()
                                .equals(variant.planner().provider().defaultFilter()));
        if (!concernsPlanner || refusal.lacksCapability()) {
            return concernsPlanner;
        }
        try {
            wiring.wire(variant.withDefaultsOf(variant.planner().provider()));
            return false;
        } catch (Refusal ofDefaults) {
            return ofDefaults.reason().equals(refusal.reason());
        }
    }
}
