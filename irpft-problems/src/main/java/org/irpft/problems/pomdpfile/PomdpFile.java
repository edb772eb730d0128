package org.irpft.problems.pomdpfile;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Pomdp;
import org.irpft.api.SparseDistribution;
import org.irpft.api.StateValues;
import org.irpft.api.TabularModel;
import org.irpft.api.TransitionDensity;
import org.irpft.api.ValueBounds;
import org.irpft.api.ValueIteration;
import org.irpft.api.spi.InputFile;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.problems.internal.modelfile.Distribution;
import org.irpft.problems.internal.modelfile.FileModel;
import org.irpft.problems.internal.modelfile.Space;

/**
 * A problem that is read from a file in Cassandra's {@code .pomdp} format or in POMDPX. The contents decide which format it is.
 *
 * <p>A {@code .pomdp} file without observations is an MDP, whose agent observes the state. In POMDPX, every observation also
 * carries the {@code fullyObs} variables, and {@link #forEpisode} reveals their first values.
 */
public final class PomdpFile implements Pomdp<PomdpFile.Symbol, PomdpFile.Symbol, PomdpFile.Symbol> {
    /**
     * A state, an action or an observation. Where a {@code .pomdp} file gives only their number, the name is the index. In
     * POMDPX the name lists the value of each variable.
     */
    public record Symbol(int index, String name) {
        @Override
        public String toString() {
            return name;
        }
    }

    /** The keys of {@code pomdp-file}. */
    public record Parameters(
            @Parameter(doc = "the .pomdp or .pomdpx file; this key is required")
            Optional<InputFile> path,

            @Parameter(doc = "the discount factor, if it should differ from the file's", above = 0, max = 1)
            OptionalDouble discount) {}

    /** The problem {@code pomdp-file}. */
    public static final class Provider extends ProblemProvider<Parameters> {
        /** Creates the provider for {@link ServiceLoader}. */
        public Provider() {
            super(
                    "pomdp-file",
                    "a discrete problem from a file in Cassandra's .pomdp format or in POMDPX",
                    new Parameters(Optional.empty(), OptionalDouble.empty()));
        }

        @Override
        public Pomdp<?, ?, ?> create(Parameters parameters) {
            return read(parameters);
        }

        /** Joins the states, actions and observations of two files by name, whatever their order. */
        @Override
        public Pomdp<?, ?, ?> createWorld(Parameters world, Parameters model) {
            return world.path().equals(model.path()) ? read(world) : JoinedWorld.of(read(world), read(model));
        }

        private static PomdpFile read(Parameters parameters) {
            return new PomdpFile(
                    parameters
                            .path()
                            .orElseThrow(() -> new IllegalArgumentException(
                                    "the key path is missing; write {type: pomdp-file, path: FILE}")),
                    parameters.discount());
        }
    }

    private final LoadedFile file;
    private final FileModel model;
    private final double discount;
    private final int hiddenCount;
    private final int observationCount;
    private final ActionSpace<Symbol, Symbol> actions;
    private final Optional<ValueIteration<Symbol, Symbol>> values;
    private final Optional<ValueBounds<Symbol>> bounds;

    /**
     * Reads a file.
     *
     * @throws IllegalArgumentException naming the file, the line and the cause
     */
    public PomdpFile(InputFile file) {
        this(file, OptionalDouble.empty());
    }

    private PomdpFile(InputFile input, OptionalDouble otherDiscount) {
        file = input.parsed(LoadedFile.class, LoadedFile::read);
        model = file.model();
        discount = otherDiscount.orElse(model.discount());
        if (discount == 0) {
            throw new IllegalArgumentException(
                    input + " has a discount of 0, which leaves nothing to plan; set the problem's key discount");
        }
        hiddenCount = model.states().size() / model.visible().size();
        observationCount = model.observations().size();
        actions = ActionSpace.of(file.actions());
        // No state is terminal, so without a discount the values need not be finite.
        values = discount < 1 && model.fitsValueIteration() ? Optional.of(ValueIteration.of(this)) : Optional.empty();
        bounds = values.map(optimal -> new BlindAndQmdpBounds<>(optimal, file.actions()));
    }

    /** The values do not depend on the initial belief, so all episodes share them. */
    private PomdpFile(PomdpFile undrawn, int visibleValue) {
        file = undrawn.file.startingAt(visibleValue);
        model = file.model();
        discount = undrawn.discount;
        hiddenCount = undrawn.hiddenCount;
        observationCount = undrawn.observationCount;
        actions = undrawn.actions;
        values = undrawn.values;
        bounds = undrawn.bounds;
    }

    LoadedFile file() {
        return file;
    }

    PomdpFile startingAt(int visibleValue) {
        return new PomdpFile(this, visibleValue);
    }

    /**
     * Draws the first values of the {@code fullyObs} variables if they are uncertain, and conditions the initial belief on
     * them.
     */
    @Override
    public Pomdp<Symbol, Symbol, Symbol> forEpisode(UniformRandomProvider random) {
        Distribution start = model.visibleStart();
        return start.size() == 1 ? this : startingAt(start.draw(random));
    }

    /**
     * Returns the states in the file's order. In POMDPX the {@code fullyObs} variables come first, and the last variable
     * changes fastest.
     */
    public List<Symbol> states() {
        return file.states();
    }

    /** Returns the observations in the file's order. In POMDPX they begin with the {@code fullyObs} variables. */
    public List<Symbol> observations() {
        return file.observations();
    }

    /** Returns the exact initial belief. */
    public Belief<Symbol> start() {
        SparseDistribution start = model.initialBelief();
        return Belief.weighted(
                IntStream.range(0, start.size())
                        .map(start::index)
                        .mapToObj(states()::get)
                        .toList(),
                IntStream.range(0, start.size()).mapToDouble(start::probability).toArray());
    }

    @Override
    public Symbol initialState(UniformRandomProvider random) {
        return file.states().get(model.drawInitialState(random));
    }

    @Override
    public Symbol nextState(Symbol state, Symbol action, UniformRandomProvider random) {
        return file.states().get(model.drawNextState(state.index(), action.index(), random));
    }

    @Override
    public Symbol observe(Symbol action, Symbol next, UniformRandomProvider random) {
        return file.observations()
                .get(firstObservation(next) + model.drawObservation(action.index(), next.index(), random));
    }

    /** Returns the first of the observations that carry the visible part of this state. */
    private int firstObservation(Symbol state) {
        return state.index() < hiddenCount ? 0 : state.index() / hiddenCount * observationCount;
    }

    @Override
    public double logObservationDensity(Symbol action, Symbol next, Symbol observation) {
        int index = observation.index() - firstObservation(next);
        return index < 0 || index >= observationCount
                ? Double.NEGATIVE_INFINITY
                : Math.log(model.observationProbability(action.index(), next.index(), index));
    }

    /** A reward that depends on the observation is averaged over the observations, which changes no expected return. */
    @Override
    public double reward(Symbol state, Symbol action, Symbol next) {
        return model.reward(state.index(), action.index(), next.index());
    }

    @Override
    public ActionSpace<Symbol, Symbol> actions() {
        return actions;
    }

    @Override
    public double discount() {
        return discount;
    }

    @Override
    public Optional<TransitionDensity<Symbol, Symbol>> transitionDensity() {
        return Optional.of((state, action, next) ->
                Math.log(model.transitionProbability(state.index(), action.index(), next.index())));
    }

    /** Returns one categorical axis for each state variable. */
    @Override
    public Optional<Coordinates<Symbol>> coordinates() {
        Space space = model.states();
        Coordinates<Symbol> axes =
                Coordinates.ofCategory(space.variables().get(0).name(), state -> space.valueAt(state.index(), 0));
        for (int index = 1; index < space.variables().size(); index++) {
            int place = index;
            axes = axes.andCategory(space.variables().get(place).name(), state -> space.valueAt(state.index(), place));
        }
        return Optional.of(axes);
    }

    @Override
    public Optional<TabularModel<Symbol, Symbol, Symbol>> tabularModel() {
        return model.states().size() <= FileTables.MAX_STATES ? Optional.of(new FileTables(file)) : Optional.empty();
    }

    @Override
    public Optional<StateValues<Symbol, Symbol>> stateValues() {
        return values.map(known -> known);
    }

    @Override
    public Optional<ValueBounds<Symbol>> valueBounds() {
        return bounds;
    }
}
