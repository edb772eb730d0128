package org.irpft.core.graph;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import org.irpft.api.spi.InputFile;
import org.irpft.core.internal.AtomicFile;
import org.irpft.core.internal.Require;
import org.irpft.core.internal.graph.GraphFormat;
import org.irpft.core.internal.graph.StoredGraph;
import org.jspecify.annotations.Nullable;

/** What a {@link BeliefGraph} has learnt, apart from any episode. Immutable, so threads may share it. */
public final class Knowledge {
    final StoredGraph graph;

    Knowledge(StoredGraph graph) {
        this.graph = graph;
    }

    /**
     * Reads a file.
     *
     * @throws IllegalArgumentException with the cause, if it is damaged or of another format
     */
    public static Knowledge read(Path file) throws IOException {
        return of(InputFile.read(file));
    }

    /** The same for a file that a study names. */
    public static Knowledge of(InputFile file) {
        return file.parsed(Knowledge.class, unread -> new Knowledge(GraphFormat.read(unread)));
    }

    /** Replaces the file in one step, so that a loss of power leaves the old contents or the new. */
    public void write(Path file) throws IOException {
        AtomicFile.write(file, out -> GraphFormat.write(graph, out));
    }

    /** The same knowledge with remarks on where it came from, which are stored with it. */
    public Knowledge withNotes(Map<String, String> notes) {
        return new Knowledge(graph.withNotes(notes));
    }

    /**
     * Returns this knowledge without its least visited cells. An action that led to a dropped cell keeps that cell's value.
     *
     * @param most how many cells to keep in addition to those of the base
     * @param base earlier knowledge, none of whose cells is dropped; null if there is none
     * @since 0.3.0
     */
    public Knowledge prunedTo(int most, @Nullable Knowledge base) {
        return new Knowledge(graph.prunedTo(
                Require.atLeast("most", most, 0),
                base == null ? Set.of() : base.graph.cells().keySet()));
    }

    /** Returns the notes that are stored with the knowledge. */
    public Map<String, String> notes() {
        return Collections.unmodifiableMap(graph.notes());
    }

    /** The number of its cells. */
    public int cells() {
        return graph.size();
    }

    /** The episodes in which it was learnt. */
    public long episodes() {
        return graph.episodes();
    }

    /** The belief updates that it cost. */
    public long updates() {
        return graph.updates();
    }
}
