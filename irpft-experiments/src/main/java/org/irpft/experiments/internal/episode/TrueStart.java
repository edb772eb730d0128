package org.irpft.experiments.internal.episode;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.irpft.api.Pomdp;
import org.irpft.api.TabularModel;
import org.irpft.api.internal.Text;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.config.YamlWriter;
import org.irpft.experiments.internal.io.Names;

/** The key {@code start}, which replaces the true initial state, or some of its parts. */
final class TrueStart {
    static final String KEY = "start";

    private TrueStart() {}

    /** Returns the drawn state with the parts that the key fixes. A world without tables has the states of the model. */
    static <S, A, O> S fix(Node written, S drawn, Pomdp<S, A, O> world, Pomdp<S, A, O> model) {
        TabularModel<S, ?, ?> tables =
                world.tabularModel().or(model::tabularModel).orElse(null);
        if (tables == null) {
            return WrittenValues.read(written, drawn, KEY);
        }
        if (written instanceof Node.Scalar name && !(drawn instanceof Number)) {
            List<S> states = IntStream.range(0, tables.stateCount())
                    .mapToObj(tables::state)
                    .toList();
            Optional<S> named = WrittenValues.named(name.text(), states);
            if (named.isPresent()) {
                return named.get();
            }
            if (!(drawn instanceof Record record) || record.getClass().getRecordComponents().length != 1) {
                throw written.origin()
                        .error(
                                KEY,
                                "unknown state '" + Names.shorten(name.text()) + "'; "
                                        + Names.suggest(
                                                name.text(),
                                                states.stream().map(Text::show).toList()));
            }
        }
        S start = WrittenValues.read(written, drawn, KEY);
        if (!isListed(start, tables)) {
            throw written.origin()
                    .error(
                            KEY,
                            YamlWriter.inline(written) + " gives " + Text.show(start)
                                    + ", which is not among the states of the problem's tabular model");
        }
        return start;
    }

    private static <S> boolean isListed(S state, TabularModel<S, ?, ?> tables) {
        try {
            return Objects.deepEquals(tables.state(tables.indexOf(state)), state);
        } catch (RuntimeException outsideTheTables) {
            return false;
        }
    }
}
