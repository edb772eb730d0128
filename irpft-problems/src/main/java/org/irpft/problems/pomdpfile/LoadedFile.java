package org.irpft.problems.pomdpfile;

import java.util.List;
import java.util.stream.Stream;
import org.irpft.api.spi.InputFile;
import org.irpft.problems.internal.cassandra.CassandraReader;
import org.irpft.problems.internal.modelfile.FileModel;
import org.irpft.problems.internal.modelfile.FileText;
import org.irpft.problems.internal.modelfile.Space;
import org.irpft.problems.internal.pomdpx.PomdpxReader;
import org.irpft.problems.pomdpfile.PomdpFile.Symbol;

/**
 * The model of a file, and its symbols.
 *
 * @param observations what the agent receives: the visible state variables, and then the observation variables
 */
record LoadedFile(FileModel model, Symbols states, List<Symbol> actions, Symbols observations) {
    /** Reads a file of either format. Only XML can begin with an angle bracket. */
    static LoadedFile read(InputFile file) {
        boolean isXml = FileText.read(file, text -> {
            text.skipSpace();
            return text.peek() == '<';
        });
        FileModel model = isXml ? PomdpxReader.read(file) : CassandraReader.read(file);
        Space received =
                new Space(Stream.concat(model.visible().variables().stream(), model.observations().variables().stream())
                        .toList());
        return new LoadedFile(
                model, new Symbols(model.states()), List.copyOf(new Symbols(model.actions())), new Symbols(received));
    }

    LoadedFile startingAt(int visibleValue) {
        return new LoadedFile(model.startingAt(visibleValue), states, actions, observations);
    }
}
