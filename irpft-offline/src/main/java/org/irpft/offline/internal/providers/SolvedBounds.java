package org.irpft.offline.internal.providers;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.irpft.api.Belief;
import org.irpft.api.Objective;
import org.irpft.api.SetUp;
import org.irpft.api.ValueBounds;
import org.irpft.api.spi.InputFile;
import org.irpft.api.spi.Parameter;
import org.irpft.offline.internal.bounds.Choice;
import org.irpft.offline.internal.bounds.Interpolation;
import org.irpft.offline.internal.model.ProblemTables;
import org.irpft.offline.internal.model.SparseBelief;
import org.irpft.offline.internal.model.SparseModel;
import org.jspecify.annotations.Nullable;

/** The solver's bounds at any belief, for another planner. It belongs to one thread. */
public final class SolvedBounds<S> implements ValueBounds<S> {
    private static final int DEFAULT_UPDATES = 10_000;

    /** The keys of the bounds and of the leaf value. */
    public record Parameters(
            @Parameter(doc = "a policy file of irpft solve, of SARSOP or of pomdp-solve")
            Optional<InputFile> policy,

            @Parameter(
                    doc = "the time for solving from the initial belief, once, before the first episode",
                    above = 0,
                    max = 1e6)
            OptionalDouble seconds,

            @Parameter(doc = "the beliefs visited in that solving; 10000 if there is no policy and no time", min = 1)
            OptionalInt updates) {
        static final Parameters DEFAULTS =
                new Parameters(Optional.empty(), OptionalDouble.empty(), OptionalInt.empty());
    }

    private record Prepared(OfflineWork.Indexed bounds, SparseModel model, Interpolation interpolation) {}

    private final ProblemTables<S, ?> tables;
    private final OfflineWork work;
    private @Nullable Prepared prepared;

    SolvedBounds(Parameters parameters, Objective<S, ?, ?> objective, WorkCache cache) {
        tables = ProblemTables.of(objective);
        work = new OfflineWork(
                tables,
                parameters.policy(),
                parameters.equals(Parameters.DEFAULTS) ? OptionalInt.of(DEFAULT_UPDATES) : parameters.updates(),
                parameters.seconds(),
                cache);
    }

    @Override
    public void prepare(SetUp setUp) {
        work.reportTo(setUp);
        prepared();
    }

    private Prepared prepared() {
        if (prepared == null) {
            OfflineWork.Indexed bounds = work.indexed();
            prepared = new Prepared(bounds, bounds.start().model(), new Interpolation(bounds.upper()));
        }
        return prepared;
    }

    @Override
    public double lower(Belief<S> belief) {
        SparseModel model = prepared().model();
        return Choice.at(tables.parts(belief, model), model, prepared().bounds().lower()::best)
                .value();
    }

    @Override
    public double upper(Belief<S> belief) {
        double sum = 0;
        for (SparseBelief part : tables.parts(belief, prepared().model())) {
            double informed = prepared().bounds().start().informed().value(part);
            sum += prepared().interpolation().improve(part, informed, -1);
        }
        return sum;
    }
}
