package org.irpft.experiments.internal.episode;

import java.lang.reflect.Array;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.ModelException;
import org.irpft.api.Objective;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.Text;
import org.irpft.core.OnDepletion;
import org.irpft.core.ParticleFilter;
import org.irpft.core.internal.Model;
import org.irpft.core.internal.Streams;
import org.jspecify.annotations.Nullable;

/**
 * Checks that a world can take a model's actions, and that the model can weigh the world's observations. An agent with a
 * small particle filter acts at random in the world, and then in the model itself. Only a fault that appears in the world
 * alone is a conflict: a fault of the model is left to {@code check} and to the episodes.
 */
final class WorldCheck<S, A, O> {
    private static final int EPISODES = 10;
    private static final int STEPS = 10;
    private static final int PARTICLES = 100;

    private final Pomdp<S, A, O> world;
    private final Pomdp<S, A, O> model;

    /** The model's actions that are names or indices. A real number has a meaning even where the world does not list it. */
    private final Set<Object> modelLabels = new LinkedHashSet<>();

    private final Set<Object> worldActions = new LinkedHashSet<>();
    private final Set<Integer> observationLengths = new TreeSet<>();
    private boolean worldListsFixedActions = true;
    private @Nullable O firstObservation;
    private boolean explainedAny;
    private @Nullable String failure;

    private WorldCheck(Pomdp<S, A, O> world, Pomdp<S, A, O> model) {
        this.world = world;
        this.model = model;
        try {
            for (int episode = 0; episode < EPISODES; episode++) {
                play(episode);
            }
        } catch (ModelException violation) {
            failure = String.valueOf(violation.getMessage());
        } catch (RuntimeException | AssertionError thrown) {
            failure = Text.thrown(thrown);
        }
    }

    /** Returns the reason why the two cannot be joined, if there is one. */
    @SuppressWarnings("unchecked") // If the types differ, the trial fails and names the cast.
    static <S, A, O> Optional<String> conflict(Pomdp<?, ?, ?> world, Pomdp<S, A, O> model) {
        WorldCheck<S, A, O> control = new WorldCheck<>(model, model);
        return control.failure != null
                ? Optional.empty()
                : new WorldCheck<>((Pomdp<S, A, O>) world, model).differenceFrom(control);
    }

    private void play(int episode) {
        Pomdp<S, A, O> truth = world.forEpisode(Streams.of(0, episode));
        Pomdp<S, A, O> assumed = model.forEpisode(Streams.of(0, episode));
        UniformRandomProvider random = Streams.of(1, episode);
        ParticleFilter<S, A, O> filter =
                ParticleFilter.of(Objective.of(assumed), PARTICLES, OnDepletion.RECOVER, random);
        S state = Model.initialState(truth, random);
        for (int step = 0; step < STEPS && !truth.isTerminal(state); step++) {
            A action = assumed.actions().sample(filter.belief(), random);
            noteActions(truth, state, assumed.actions().list(filter.belief()).orElse(List.of()));
            S from = state;
            S next = attempt(() -> "the world cannot take the model's action " + Text.show(action), () -> {
                S reached = Model.nextState(truth, from, action, random);
                Model.reward(truth, from, action, reached);
                return reached;
            });
            O observation = attempt(
                    () -> "the world gives no observation after the model's action " + Text.show(action),
                    () -> Model.observe(truth, action, next, random));
            attempt(
                    () -> "the model cannot weigh the world's observation " + Text.show(observation),
                    () -> truth.isTerminal(next)
                            ? filter.end(action, observation)
                            : filter.update(action, observation));
            if (!truth.isTerminal(next)) {
                noteObservation(observation, filter.effectiveParticles() > 0);
            }
            state = next;
        }
    }

    private static <T> T attempt(Supplier<String> fault, Supplier<T> call) {
        try {
            return call.get();
        } catch (RuntimeException | AssertionError thrown) {
            throw new ModelException(fault.get() + ": "
                    + (thrown instanceof ModelException ? thrown.getMessage() : Text.thrown(thrown)));
        }
    }

    private void noteActions(Pomdp<S, A, O> truth, S state, List<A> ofModel) {
        ofModel.stream()
                .filter(action -> action instanceof Enum || action instanceof Integer || action instanceof String)
                .forEach(modelLabels::add);
        Set<A> listed =
                new LinkedHashSet<>(truth.actions().list(Belief.certain(state)).orElse(List.of()));
        worldListsFixedActions &= !listed.isEmpty() && (worldActions.isEmpty() || worldActions.equals(listed));
        worldActions.addAll(listed);
    }

    private void noteObservation(O observation, boolean explained) {
        firstObservation = firstObservation == null ? observation : firstObservation;
        explainedAny |= explained;
        // An empty array is the usual way to say that nothing was seen.
        if (observation.getClass().isArray() && Array.getLength(observation) > 0) {
            observationLengths.add(Array.getLength(observation));
        }
    }

    private Optional<String> differenceFrom(WorldCheck<S, A, O> control) {
        if (failure != null) {
            return Optional.of(failure);
        }
        Optional<Object> unknown = modelLabels.stream()
                .filter(action -> !worldActions.contains(action))
                .findFirst();
        if (worldListsFixedActions && control.worldListsFixedActions && unknown.isPresent()) {
            return Optional.of("the model has the action " + Text.show(unknown.get()) + ", but the world has only "
                    + Text.show(List.copyOf(worldActions)));
        }
        if (observationLengths.size() == 1
                && control.observationLengths.size() == 1
                && !observationLengths.equals(control.observationLengths)) {
            return Optional.of(
                    "an observation has " + observationLengths.iterator().next() + " values in the world, but "
                            + control.observationLengths.iterator().next() + " in the model");
        }
        return firstObservation != null && !explainedAny && control.explainedAny
                ? Optional.of("the model gives probability 0 to every observation that the world made in " + EPISODES
                        + " trial episodes, such as " + Text.show(firstObservation))
                : Optional.empty();
    }
}
