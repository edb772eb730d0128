package org.irpft.core.internal.providers;

import org.irpft.api.Objective;
import org.irpft.api.spi.Provider;
import org.irpft.core.parts.Backup;
import org.irpft.core.parts.BackupProvider;

/** The built-in backups. */
public final class Backups {
    private Backups() {}

    public static final class Mean extends BackupProvider<Provider.NoParameters> {
        public Mean() {
            super("mean", "the value of a node is the mean return of its simulations", new NoParameters());
        }

        @Override
        public <S, A, O> Backup create(NoParameters parameters, Objective<S, A, O> objective) {
            return Backup.mean();
        }
    }

    public static final class Max extends BackupProvider<Provider.NoParameters> {
        public Max() {
            super("max", "the value of a node is the largest Q of its actions", new NoParameters());
        }

        @Override
        public <S, A, O> Backup create(NoParameters parameters, Objective<S, A, O> objective) {
            return Backup.max();
        }
    }
}
