package org.irpft.problems.pomdpfile;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.ActionSpace;
import org.irpft.api.Belief;
import org.irpft.api.Coordinates;
import org.irpft.api.Pomdp;
import org.irpft.api.StateValues;
import org.irpft.api.TabularModel;
import org.irpft.api.TransitionDensity;
import org.irpft.api.ValueBounds;
import org.irpft.api.ValueIteration;
import org.irpft.api.spi.InputFile;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.ProblemProvider;

/** A problem read from a file in Cassandra's format. A file without observations is an MDP, whose agent observes the state. */
public final class PomdpFile implements Pomdp<PomdpFile.Symbol, PomdpFile.Symbol, PomdpFile.Symbol> {
    /** A state, an action or an observation. Where the file gives only their number, the name is the index. */
    public record Symbol(int index, String name) {
        @Override
        public String toString() {
            return name;
        }
    }

    /** The keys of {@code pomdp-file}. */
    public record Parameters(
            @Parameter(doc = "the .pomdp file; it is required")
            Optional<InputFile> path,

            @Parameter(doc = "takes the place of the file's discount", above = 0, max = 1)
            OptionalDouble discount) {}

    /** The problem {@code pomdp-file}. */
    public static final class Provider extends ProblemProvider<Parameters> {
        /** For {@link ServiceLoader}. */
        public Provider() {
            super(
                    "pomdp-file",
                    "a discrete problem from a file in Cassandra's .pomdp format",
                    new Parameters(Optional.empty(), OptionalDouble.empty()));
        }

        @Override
        public Pomdp<?, ?, ?> create(Parameters parameters) {
            return new PomdpFile(
                    parameters
                            .path()
                            .orElseThrow(() -> new IllegalArgumentException(
                                    "the key path is missing; write {type: pomdp-file, path: FILE}")),
                    parameters.discount());
        }
    }

    private final Tables tables;
    private final double discount;
    private final ActionSpace<Symbol, Symbol> actions;
    /** Without a discount the values need not be finite. */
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

    private PomdpFile(InputFile file, OptionalDouble otherDiscount) {
        tables = file.parsed(Tables.class, Parser::parse);
        discount = otherDiscount.orElse(tables.discount());
        if (discount == 0) {
            throw new IllegalArgumentException(
                    file + " has a discount of 0, which leaves nothing to plan; set the problem's key discount");
        }
        actions = ActionSpace.of(tables.actions().symbols());
        values = discount < 1 ? Optional.of(ValueIteration.of(this)) : Optional.empty();
        bounds = values.map(
                optimal -> new BlindAndQmdpBounds<>(optimal, tables.actions().symbols()));
    }

    /** The states, in the file's order. */
    public List<Symbol> states() {
        return tables.states().symbols();
    }

    /** The observations, in the file's order. */
    public List<Symbol> observations() {
        return tables.observations().symbols();
    }

    /** The exact initial belief. */
    public Belief<Symbol> start() {
        return Belief.weighted(
                Arrays.stream(tables.start().outcomes).mapToObj(states()::get).toList(), tables.start().chances);
    }

    private int row(Symbol action, Symbol state) {
        return tables.row(action.index(), state.index());
    }

    @Override
    public Symbol initialState(UniformRandomProvider random) {
        return states().get(tables.start().draw(random));
    }

    @Override
    public Symbol nextState(Symbol state, Symbol action, UniformRandomProvider random) {
        return states().get(tables.transitions()[row(action, state)].draw(random));
    }

    @Override
    public Symbol observe(Symbol action, Symbol next, UniformRandomProvider random) {
        return observations().get(tables.sensors()[row(action, next)].draw(random));
    }

    @Override
    public double logObservationDensity(Symbol action, Symbol next, Symbol observation) {
        return Math.log(tables.sensors()[row(action, next)].chanceOf(observation.index()));
    }

    /** A reward that depends on the observation is its mean over them, which keeps every expected return. */
    @Override
    public double reward(Symbol state, Symbol action, Symbol next) {
        return tables.reward(row(action, state), next.index());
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
        return Optional.of(
                (state, action, next) -> Math.log(tables.transitions()[row(action, state)].chanceOf(next.index())));
    }

    @Override
    public Optional<Coordinates<Symbol>> coordinates() {
        return Optional.of(Coordinates.ofCategory("state", Symbol::index));
    }

    @Override
    public Optional<TabularModel<Symbol, Symbol, Symbol>> tabularModel() {
        return Optional.of(new FlatModel(tables));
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
