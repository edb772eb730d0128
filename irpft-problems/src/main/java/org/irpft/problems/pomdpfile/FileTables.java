package org.irpft.problems.pomdpfile;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.irpft.api.SparseDistribution;
import org.irpft.api.TabularModel;
import org.irpft.problems.internal.modelfile.FileModel;
import org.irpft.problems.pomdpfile.PomdpFile.Symbol;

/** The tabular model of a file. */
record FileTables(LoadedFile file) implements TabularModel<Symbol, Symbol, Symbol> {
    /** Users of a tabular model keep arrays over all states. */
    static final int MAX_STATES = 50_000_000;

    @Override
    public int stateCount() {
        return file.states().size();
    }

    @Override
    public int visibleCount() {
        return file.observations().size() / file.model().observations().size();
    }

    @Override
    public Symbol state(int index) {
        return file.states().get(index);
    }

    @Override
    public int indexOf(Symbol state) {
        return state.index();
    }

    @Override
    public List<Symbol> actions() {
        return file.actions();
    }

    @Override
    public SparseDistribution initialBelief() {
        return file.model().initialBelief();
    }

    @Override
    public SparseDistribution transitions(int state, int action) {
        return file.model().transitions(state, action);
    }

    @Override
    public OptionalDouble expectedReward(int state, int action) {
        return file.model().expectedReward(state, action);
    }

    @Override
    public Optional<Observations<Symbol>> observations() {
        return Optional.of(new ObservationTable(file.model()));
    }

    /** The table of the observation variables, which does not repeat the visible state variables. */
    private record ObservationTable(FileModel model) implements Observations<Symbol> {
        @Override
        public int count() {
            return model.observations().size();
        }

        @Override
        public int indexOf(Symbol observation) {
            return observation.index() % count();
        }

        @Override
        public String name(int index) {
            return model.observations().name(index);
        }

        @Override
        public SparseDistribution probabilities(int action, int nextState) {
            return model.observationProbabilities(action, nextState);
        }
    }
}
