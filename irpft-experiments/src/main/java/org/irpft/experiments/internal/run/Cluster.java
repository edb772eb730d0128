package org.irpft.experiments.internal.run;

import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.results.Finished;
import org.irpft.experiments.internal.study.Study;

/** Runs jobs on other machines. The module {@code irpft-spark} provides it through {@link ServiceLoader}. */
public interface Cluster {
    /** Runs the jobs, and hands each result to the sink exactly once, soon after its episode ends. */
    void run(String master, Study study, Catalog catalog, List<Job> jobs, Consumer<Finished> sink);

    static Cluster find() {
        return ServiceLoader.load(Cluster.class, Cluster.class.getClassLoader())
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "--spark needs the module irpft-spark: use the launcher of a clone, which builds it, or give irpft-spark.jar to spark-submit"));
    }
}
