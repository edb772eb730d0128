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

/**
 * The nodes and values that a {@link BeliefGraph} has learnt, in a form that can be stored and used in later episodes.
 * It is immutable, so threads may share it.
 */
public final class Knowledge {
    final StoredGraph graph;

    Knowledge(StoredGraph graph) {
        this.graph = graph;
    }

    /**
     * Reads a knowledge file.
     *
     * @throws IllegalArgumentException with the cause, if the file is damaged or has another format
     */
    public static Knowledge read(Path file) throws IOException {
        return of(InputFile.read(file));
    }

    /** Reads a knowledge file that a study names, and throws as {@link #read} does. */
    public static Knowledge of(InputFile file) {
        return file.parsed(Knowledge.class, unread -> new Knowledge(GraphFormat.read(unread)));
    }

    /**
     * Writes the knowledge. The file is replaced atomically, so a loss of power leaves either the old contents or the
     * new.
     */
    public void write(Path file) throws IOException {
        AtomicFile.write(file, out -> GraphFormat.write(graph, out));
    }

    /** Returns the same knowledge with notes on its origin, which are stored in the file. */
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

    /** Returns the number of cells. A cell is a node that similar beliefs share. */
    public int cells() {
        return graph.size();
    }

    /** Returns the number of episodes in which the knowledge was learnt. */
    public long episodes() {
        return graph.episodes();
    }

    /** Returns the number of belief updates that learning took. */
    public long updates() {
        return graph.updates();
    }
}
