package org.irpft.offline.internal.providers;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.irpft.api.Belief;
import org.irpft.api.Deadline;
import org.irpft.api.Decision;
import org.irpft.api.Planner;
import org.irpft.api.SetUp;
import org.irpft.core.toolkit.Budget;
import org.irpft.offline.internal.bounds.Choice;
import org.irpft.offline.internal.model.ProblemTables;
import org.irpft.offline.internal.model.SparseBelief;
import org.irpft.offline.internal.model.SparseModel;
import org.irpft.offline.internal.search.Search;
import org.irpft.offline.internal.search.Start;
import org.irpft.offline.internal.search.Trials;
import org.jspecify.annotations.Nullable;

/**
 * Improves both bounds from the present belief at each step, and takes the action of the best α-vector. Vectors and points
 * bound the value of every belief, so all of them are kept from step to step. Nothing passes from one episode to the next.
 */
final class OnlinePlanner<S, A> implements Planner<S, A> {
    /** The search of one episode. */
    private record Episode(Start start, Search search, Trials trials) {}

    private final ProblemTables<S, A> tables;
    private final OfflineWork work;
    private final List<String> warnings;
    private final Budget budget;
    private final long memoryLimit;
    private @Nullable Episode episode;

    OnlinePlanner(
            ProblemTables<S, A> tables, OfflineWork work, List<String> warnings, Budget budget, long memoryLimit) {

        this.tables = tables;
        this.work = work;
        this.warnings = warnings;
        this.budget = budget;
        this.memoryLimit = memoryLimit;
    }

    @Override
    public void prepare(SetUp setUp) {
        work.reportTo(setUp);
        episode = begin(work.start());
    }

    private Episode begin(Start start) {
        Search search = start.search(memoryLimit + start.solutionBytes());
        return new Episode(start, search, new Trials(search));
    }

    @Override
    public Decision<A> plan(Belief<S> belief, Deadline deadline, UniformRandomProvider random) {
        if (episode == null) {
            episode = begin(work.start());
        } else if (episode.search().isFull()) {
            episode = begin(episode.start());
        }
        Budget.Meter meter = budget.start(deadline);
        Search search = episode.search();
        SparseModel model = episode.start().model();
        List<SparseBelief> parts = tables.parts(belief, model);
        search.moveRoot(parts);
        // A trial that the last step left unfinished still makes its backups, because they are near the present belief.
        episode.trials().turnBack();
        long backupsBefore = search.backups();
        long updates = 0;
        while (!search.isWithin(search.defaultPrecision()) && !search.isFull() && !meter.isSpent(updates, updates)) {
            episode.trials().step(random);
            search.maintain();
            updates++;
        }
        search.backUpRoot();
        Choice choice = Choice.at(parts, model, search::bestVector);
        A action = tables.action(choice.action());
        long backups = search.backups() - backupsBefore;
        return Decision.of(action)
                .withValues(List.of(new Decision.ActionValue<>(action, choice.value(), backups)))
                .withEffort(backups, updates);
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }
}
