package org.irpft.experiments.internal.config;

import java.util.List;
import org.irpft.api.spi.InputFile;
import org.irpft.api.spi.PartProvider;

/** Finds what a record's components name: the providers of parts, and files. */
public interface Sources {
    /** For records that have no such component. */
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

    /** The provider of this kind that the mapping's {@code type} names. */
    PartProvider<?> named(Class<?> kind, Node.Mapping part, String path);

    List<String> names(Class<?> kind);

    InputFile file(Node.Scalar name, String path);
}
