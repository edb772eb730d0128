package org.irpft.experiments.internal.episode;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.irpft.api.Hint;
import org.irpft.api.internal.Text;
import org.irpft.experiments.internal.io.Names;
import org.irpft.experiments.internal.study.Protocol;

/** The key {@code hide}. */
final class HiddenHints {
    private HiddenHints() {}

    static Set<Hint> of(Protocol protocol) {
        Set<Hint> hints = EnumSet.noneOf(Hint.class);
        for (String name : protocol.hide()) {
            hints.add(Arrays.stream(Hint.values())
                    .filter(hint -> Names.same(name, hint.name()))
                    .findFirst()
                    .orElseThrow(() -> protocol.hideOrigin()
                            .error(
                                    "hide",
                                    "unknown hint '" + Names.shorten(name) + "'; "
                                            + Names.suggest(
                                                    name,
                                                    Arrays.stream(Hint.values())
                                                            .map(hint -> Text.key(hint.name()))
                                                            .toList()))));
        }
        return hints;
    }
}
