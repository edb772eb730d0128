package org.irpft.offline.internal.providers;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.ServiceLoader;
import org.irpft.api.Objective;
import org.irpft.api.Planner;
import org.irpft.api.spi.InputFile;
import org.irpft.api.spi.Parameter;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.core.toolkit.Budget;
import org.irpft.offline.internal.model.ProblemTables;

/** The planner {@code sarsop}. */
public final class SarsopProvider extends PlannerProvider<SarsopProvider.Parameters> {
    /** The keys of the planner. */
    public record Parameters(
            @Parameter(
                    doc =
                            "a policy file of irpft solve, of SARSOP or of pomdp-solve; without a budget it is played as it is")
            Optional<InputFile> policy,

            @Parameter(doc = "the time for improving the bounds at each step", above = 0, max = 1e6)
            OptionalDouble seconds,

            @Parameter(
                    doc = "the beliefs visited at each step; 1000 if there is no policy and no other budget",
                    min = 1,
                    max = 100_000_000)
            OptionalInt updates,

            @Parameter(
                    doc = "the time for solving from the initial belief, once, before the first episode",
                    above = 0,
                    max = 1e6)
            OptionalDouble offlineSeconds,

            @Parameter(
                    doc = "the beliefs visited in solving from the initial belief, once, before the first episode",
                    min = 1)
            OptionalInt offlineUpdates,

            @Parameter(
                    doc = "the megabytes that the vectors, points and beliefs added in one episode may take",
                    min = 1)
            int memory) {}

    private final WorkCache cache = new WorkCache();

    /** For {@link ServiceLoader}. */
    public SarsopProvider() {
        super(
                "sarsop",
                "a point-based solver with certified bounds, for tabular models; plays a stored policy, or plans at each step",
                new Parameters(
                        Optional.empty(),
                        OptionalDouble.empty(),
                        OptionalInt.empty(),
                        OptionalDouble.empty(),
                        OptionalInt.empty(),
                        256));
    }

    @Override
    public String defaultFilter() {
        return "exact";
    }

    @Override
    public boolean prefersLargeFilter() {
        return true;
    }

    @Override
    public <S, A, O> Planner<S, A> create(Parameters parameters, Objective<S, A, O> objective) {
        ProblemTables<S, A> tables = ProblemTables.of(objective);
        OfflineWork work = new OfflineWork(
                tables, parameters.policy(), parameters.offlineUpdates(), parameters.offlineSeconds(), cache);
        boolean hasBudget =
                parameters.seconds().isPresent() || parameters.updates().isPresent();
        if (!hasBudget && (parameters.policy().isPresent() || work.solves())) {
            return new StoredPolicyPlanner<>(tables, work, StepLimit.warnings(objective));
        }
        Budget timed = Budget.of(OptionalInt.empty(), parameters.seconds());
        Budget budget = parameters.updates().isPresent()
                ? timed.withUpdates(parameters.updates().getAsInt())
                : timed;
        return new OnlinePlanner<>(
                tables, work, StepLimit.warnings(objective), budget, (long) parameters.memory() << 20);
    }
}
