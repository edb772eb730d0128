package org.irpft.experiments.internal.episode;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.Text;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.Streams;
import org.irpft.experiments.internal.config.Node;
import org.irpft.experiments.internal.io.Names;

/** The key {@code observe-first}, which names the action a of the observation o₀ ~ Z(· | a, s₀). */
final class FirstObservation {
    private static final String KEY = "observe-first";
    private static final int PROBES = 32;

    private FirstObservation() {}

    /** Returns the written action. For {@code true} it returns any action, if all actions seem to have the same sensor. */
    static <S, A, O> A sensingAction(Node written, Pomdp<S, A, O> problem) {
        UniformRandomProvider random = Streams.of(0);
        List<S> states = Stream.generate(() -> Model.initialState(problem, random))
                .limit(PROBES)
                .toList();
        Belief<S> belief = Belief.of(states);
        Optional<List<A>> listed = problem.actions().list(belief);
        List<A> actions =
                listed.orElseGet(() -> Stream.generate(() -> problem.actions().sample(belief, random))
                        .limit(PROBES)
                        .toList());
        String text = written instanceof Node.Scalar scalar ? scalar.text() : "";
        Optional<A> named = listed.flatMap(all -> WrittenValues.named(text, all));
        if (named.isPresent()) {
            return named.get();
        }
        if (text.matches("(?i)true|yes|on")) {
            requireOneSensor(written, problem, states, actions);
            return actions.get(0);
        }
        boolean misspelt = listed.isPresent() && !text.isEmpty() && !(actions.get(0) instanceof Number);
        A action = misspelt ? null : WrittenValues.read(written, actions.get(0), KEY);
        if (action == null
                || (listed.isPresent() && actions.stream().noneMatch(each -> Objects.deepEquals(each, action)))) {
            throw written.origin()
                    .error(
                            KEY,
                            "expected true, or an action that is legal at the start; "
                                    + Names.suggest(
                                            text,
                                            actions.stream().map(Text::show).toList()));
        }
        return action;
    }

    /** With common random numbers, actions that share a sensor give equal observations. */
    private static <S, A, O> void requireOneSensor(
            Node written, Pomdp<S, A, O> problem, List<S> states, List<A> actions) {
        for (int probe = 0; probe < states.size(); probe++) {
            O first = Model.observe(problem, actions.get(0), states.get(probe), Streams.of(1, probe));
            for (A action : actions) {
                if (!Objects.deepEquals(
                        first, Model.observe(problem, action, states.get(probe), Streams.of(1, probe)))) {
                    throw written.origin()
                            .error(
                                    KEY,
                                    "this problem's sensor depends on the action: " + Text.show(actions.get(0))
                                            + " and " + Text.show(action)
                                            + " give different observations; in place of true, name the action"
                                            + " whose sensor gives the first observation");
                }
            }
        }
    }
}
