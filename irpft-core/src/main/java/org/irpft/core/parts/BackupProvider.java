package org.irpft.core.parts;

import org.irpft.api.Objective;
import org.irpft.api.spi.PartProvider;

/** Makes backups, which a file names under the key {@code backup}. */
public abstract class BackupProvider<P extends Record> extends PartProvider<P> {
    /** Takes the name, a one-line description and the default parameters. */
    protected BackupProvider(String name, String description, P defaults) {
        super(name, description, defaults);
    }

    @Override
    public abstract <S, A, O> Backup create(P parameters, Objective<S, A, O> objective);
}
