package org.irpft.problems.pomdpfile;

import java.util.List;
import java.util.Optional;
import org.irpft.api.SparseDistribution;
import org.irpft.api.TabularModel;
import org.irpft.problems.pomdpfile.PomdpFile.Symbol;

/** The tabular model of a {@code .pomdp} file. Rows that the file shares, such as uniform rows, are the same object. */
record FlatModel(Tables tables) implements TabularModel<Symbol, Symbol, Symbol>, TabularModel.Observations<Symbol> {
    @Override
    public int stateCount() {
        return tables.states().size();
    }

    @Override
    public Symbol state(int index) {
        return tables.states().symbols().get(index);
    }

    @Override
    public int indexOf(Symbol symbol) {
        return symbol.index();
    }

    @Override
    public List<Symbol> actions() {
        return tables.actions().symbols();
    }

    @Override
    public SparseDistribution initialBelief() {
        return tables.start().sparse();
    }

    @Override
    public SparseDistribution transitions(int state, int action) {
        return tables.transitions()[tables.row(action, state)].sparse();
    }

    @Override
    public Optional<Observations<Symbol>> observations() {
        return Optional.of(this);
    }

    @Override
    public int count() {
        return tables.observations().size();
    }

    @Override
    public String name(int index) {
        return tables.observations().symbols().get(index).name();
    }

    @Override
    public SparseDistribution probabilities(int action, int nextState) {
        return tables.sensors()[tables.row(action, nextState)].sparse();
    }
}
