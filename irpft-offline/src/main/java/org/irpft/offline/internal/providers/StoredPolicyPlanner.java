package org.irpft.offline.internal.providers;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Planner;
import org.irpft.api.SetUp;
import org.irpft.offline.internal.bounds.Choice;
import org.irpft.offline.internal.model.ProblemTables;
import org.irpft.offline.internal.model.SparseModel;
import org.jspecify.annotations.Nullable;

/** Takes the action of the best α-vector of a policy that was made before the episode. */
final class StoredPolicyPlanner<S, A> implements Planner<S, A> {
    private final ProblemTables<S, A> tables;
    private final OfflineWork work;
    private final List<String> warnings;
    private OfflineWork.@Nullable Played played;

    StoredPolicyPlanner(ProblemTables<S, A> tables, OfflineWork work, List<String> warnings) {
        this.tables = tables;
        this.work = work;
        this.warnings = warnings;
    }

    @Override
    public void prepare(SetUp setUp) {
        work.reportTo(setUp);
        played = work.played();
    }

    @Override
    public Decision<A> plan(Belief<S> belief, Deadline deadline, UniformRandomProvider random) {
        if (played == null) {
            played = work.played();
        }
        SparseModel model = played.start().model();
        Choice choice = Choice.at(tables.parts(belief, model), model, played.vectors()::best);
        A action = tables.action(choice.action());
        return Decision.of(action).withValues(List.of(new Decision.ActionValue<>(action, choice.value(), 0)));
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }
}
