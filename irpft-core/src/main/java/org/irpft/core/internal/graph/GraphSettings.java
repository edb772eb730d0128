package org.irpft.core.internal.graph;

import java.util.function.Supplier;
import org.irpft.core.parts.Backup;
import org.irpft.core.parts.BeliefKey;
import org.irpft.core.parts.Choice;
import org.irpft.core.parts.Leaf;
import org.irpft.core.parts.Proposal;
import org.irpft.core.parts.Selection;
import org.irpft.core.toolkit.Budget;
import org.jspecify.annotations.Nullable;

/** The settings of a belief graph, as its builder collects them. The builder's methods say what each means. */
public final class GraphSettings<S, A> {
    public Budget budget = Budget.open();
    public int particles = 20;
    public int depth = 12;
    public int cells = 30_000;
    public boolean finiteHorizon;
    public boolean keep = true;
    public @Nullable Supplier<BeliefKey<S>> key;
    public Supplier<Selection> selection = Selection::ucb;
    public @Nullable Supplier<Proposal<S, A>> proposal;
    public @Nullable Supplier<Leaf<S, A>> leaf;
    public @Nullable Supplier<Backup> backup;
    public @Nullable Supplier<Choice> choice;
    public @Nullable StoredGraph knowledge;
}
