package org.irpft.experiments.internal.config;

import java.util.List;
import org.irpft.api.spi.InputFile;
import org.irpft.api.spi.PartProvider;

/** Looks up the providers of parts, and the files, that a parameter record names. */
public interface Sources {
    /** The sources for a record that names no part and no file. */
    Sources NONE = new Sources() {
        @Override
        public PartProvider<?> named(Class<?> kind, Node.Mapping part, String path) {
            throw part.origin().error(path, "no part can be named here");
        }

        @Override
        public List<String> names(Class<?> kind) {
            return List.of();
        }

        @Override
        public InputFile file(Node.Scalar name, String path) {
            throw name.origin().error(path, "no file can be named here");
        }
    };

    /** Returns the provider of this kind that the mapping's key {@code type} names. */
    PartProvider<?> named(Class<?> kind, Node.Mapping part, String path);

    List<String> names(Class<?> kind);

    InputFile file(Node.Scalar name, String path);
}
