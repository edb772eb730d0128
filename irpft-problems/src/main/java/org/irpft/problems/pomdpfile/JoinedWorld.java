package org.irpft.problems.pomdpfile;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionSpace;
import org.irpft.api.Coordinates;
import org.irpft.api.Pomdp;
import org.irpft.api.TransitionDensity;
import org.irpft.problems.internal.modelfile.Distribution;
import org.irpft.problems.internal.modelfile.Space;
import org.irpft.problems.pomdpfile.PomdpFile.Symbol;

/** The true world from one file, expressed in the symbols of the agent's model from another file. */
final class JoinedWorld implements Pomdp<Symbol, Symbol, Symbol> {
    /** The translations of indices between the two files. */
    private record Joins(
            Renumbering actionsToWorld,
            Renumbering statesToWorld,
            Renumbering statesToModel,
            Renumbering observationsToWorld,
            Renumbering observationsToModel,
            Renumbering visibleToWorld) {}

    private final PomdpFile world;
    private final PomdpFile model;
    private final Joins joins;

    private JoinedWorld(PomdpFile world, PomdpFile model, Joins joins) {
        this.world = world;
        this.model = model;
        this.joins = joins;
    }

    /**
     * Joins two files by name. The world must have every action of the model, and the model must have every state and
     * observation of the world.
     */
    static JoinedWorld of(PomdpFile world, PomdpFile model) {
        Renumbering actions = Renumbering.byName(
                "action",
                new Renumbering.Side("the model", model.file().model().actions()),
                new Renumbering.Side("the world", world.file().model().actions()));
        Renumbering states =
                toModel("state", world, model, file -> file.states().space());
        Renumbering visible = toModel(
                "fully observed state", world, model, file -> file.model().visible());
        Renumbering observations =
                toModel("observation", world, model, file -> file.observations().space());
        requireSameVisibleStart(world, model, visible);
        return new JoinedWorld(
                world,
                model,
                new Joins(actions, states.inverse(), states, observations.inverse(), observations, visible.inverse()));
    }

    private static Renumbering toModel(
            String kind, PomdpFile world, PomdpFile model, Function<LoadedFile, Space> space) {
        return Renumbering.byName(
                kind,
                new Renumbering.Side("the world", space.apply(world.file())),
                new Renumbering.Side("the model", space.apply(model.file())));
    }

    /** The agent's model draws the visible start of an episode by itself, and the world has to begin at the same value. */
    private static void requireSameVisibleStart(PomdpFile world, PomdpFile model, Renumbering toModel) {
        Distribution actual = world.file().model().visibleStart();
        Distribution assumed = model.file().model().visibleStart();
        if (actual.size() != assumed.size()
                || IntStream.range(0, actual.size())
                        .map(entry -> assumed.entryOf(toModel.apply(actual.outcome(entry))))
                        .anyMatch(entry -> entry < 0)
                || IntStream.range(0, actual.size())
                        .anyMatch(entry -> Math.abs(actual.probability(entry)
                                        - assumed.probabilityOf(toModel.apply(actual.outcome(entry))))
                                > Distribution.TOLERANCE)) {
            throw new IllegalArgumentException(
                    "the fully observed variables have another initial distribution in the world than in the model,"
                            + " but the agent sees them from the start; give them the same initial distribution in both files");
        }
    }

    @Override
    public Pomdp<Symbol, Symbol, Symbol> forEpisode(UniformRandomProvider random) {
        Distribution start = model.file().model().visibleStart();
        if (start.size() == 1) {
            return this;
        }
        int visible = start.draw(random);
        return new JoinedWorld(
                world.startingAt(joins.visibleToWorld().apply(visible)), model.startingAt(visible), joins);
    }

    private static Symbol translate(Symbol symbol, Renumbering renumbering, List<Symbol> symbols) {
        int index = renumbering.apply(symbol.index());
        if (index < 0) {
            throw new IllegalArgumentException("the world has no state " + symbol);
        }
        return symbols.get(index);
    }

    private Symbol worldState(Symbol state) {
        return translate(state, joins.statesToWorld(), world.states());
    }

    private Symbol worldAction(Symbol action) {
        return translate(action, joins.actionsToWorld(), world.file().actions());
    }

    private Symbol modelState(Symbol state) {
        return translate(state, joins.statesToModel(), model.states());
    }

    @Override
    public Symbol initialState(UniformRandomProvider random) {
        return modelState(world.initialState(random));
    }

    @Override
    public Symbol nextState(Symbol state, Symbol action, UniformRandomProvider random) {
        return modelState(world.nextState(worldState(state), worldAction(action), random));
    }

    @Override
    public Symbol observe(Symbol action, Symbol next, UniformRandomProvider random) {
        return translate(
                world.observe(worldAction(action), worldState(next), random),
                joins.observationsToModel(),
                model.observations());
    }

    @Override
    public double logObservationDensity(Symbol action, Symbol next, Symbol observation) {
        int index = joins.observationsToWorld().apply(observation.index());
        return index < 0
                ? Double.NEGATIVE_INFINITY
                : world.logObservationDensity(
                        worldAction(action),
                        worldState(next),
                        world.observations().get(index));
    }

    @Override
    public double reward(Symbol state, Symbol action, Symbol next) {
        return world.reward(worldState(state), worldAction(action), worldState(next));
    }

    @Override
    public ActionSpace<Symbol, Symbol> actions() {
        return model.actions();
    }

    @Override
    public double discount() {
        return world.discount();
    }

    @Override
    public Optional<TransitionDensity<Symbol, Symbol>> transitionDensity() {
        return world.transitionDensity()
                .map(density -> (state, action, next) -> joins.statesToWorld().apply(next.index()) < 0
                        ? Double.NEGATIVE_INFINITY
                        : density.logDensity(worldState(state), worldAction(action), worldState(next)));
    }

    @Override
    public Optional<Coordinates<Symbol>> coordinates() {
        return model.coordinates();
    }
}
