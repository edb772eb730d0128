package org.irpft.experiments.internal.config;

import java.util.List;
import org.irpft.api.spi.Part;
import org.irpft.api.spi.PartProvider;

/** Finds the providers that a record's {@link Part} components may name. */
public interface Parts {
    /** For records that have no such component. */
    Parts NONE = new Parts() {
        @Override
        public PartProvider<?> named(Class<?> kind, Node.Mapping part, String path) {
            throw part.origin().error(path, "no part can be named here");
        }

        @Override
        public List<String> names(Class<?> kind) {
            return List.of();
        }
    };

    /** The provider of this kind that the mapping's {@code type} names. */
    PartProvider<?> named(Class<?> kind, Node.Mapping part, String path);

    List<String> names(Class<?> kind);
}
