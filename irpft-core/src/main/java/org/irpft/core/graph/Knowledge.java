package org.irpft.core.graph;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import org.irpft.api.spi.InputFile;
import org.irpft.core.internal.AtomicFile;
import org.irpft.core.internal.graph.GraphFormat;
import org.irpft.core.internal.graph.StoredGraph;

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
        return file.parsed(Knowledge.class, unread -> new Knowledge(GraphFormat.read(unread.name(), unread.bytes())));
    }

    /** Replaces the file in one step, so that a loss of power leaves the old contents or the new. */
    public void write(Path file) throws IOException {
        AtomicFile.write(file, out -> out.write(GraphFormat.write(graph)));
    }

    /** The same knowledge with remarks on where it came from, which are stored with it. */
    public Knowledge withNotes(Map<String, String> notes) {
        return new Knowledge(graph.withNotes(notes));
    }

    /** Its remarks. */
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
