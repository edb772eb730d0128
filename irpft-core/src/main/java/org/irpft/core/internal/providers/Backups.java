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
            super("mean", "a node is worth its mean return", new NoParameters());
        }

        @Override
        public <S, A, O> Backup create(NoParameters parameters, Objective<S, A, O> objective) {
            return Backup.mean();
        }
    }

    public static final class Max extends BackupProvider<Provider.NoParameters> {
        public Max() {
            super("max", "a node is worth its largest Q", new NoParameters());
        }

        @Override
        public <S, A, O> Backup create(NoParameters parameters, Objective<S, A, O> objective) {
            return Backup.max();
        }
    }
}
