package org.irpft.spark.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.io.RunException;
import org.irpft.experiments.internal.results.Finished;
import org.irpft.experiments.internal.run.Cluster;
import org.irpft.experiments.internal.run.Job;
import org.irpft.experiments.internal.study.Study;
import scala.reflect.ClassTag;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/** Makes each episode a task, and stores each result on the driver as it arrives. Spark repeats the tasks of a lost executor. */
public final class SparkCluster implements Cluster {
    /** With more episodes than this, several share a task, so that Spark's scheduler is not overloaded. */
    private static final int MOST_TASKS = 20_000;

    @Override
    public void run(String master, Study study, Catalog catalog, List<Job> jobs, Consumer<Finished> sink) {
        try (JavaSparkContext spark = new JavaSparkContext(configuration(master, study))) {
            int count = jobs.size();
            List<Integer> variants =
                    jobs.stream().map(Job::variant).distinct().sorted().toList();
            Broadcast<Shipment> shipment = spark.broadcast(new Shipment(study, catalog));
            JavaRDD<Finished> results = spark.parallelize(jobs, Math.min(count, MOST_TASKS))
                    .map(job -> shipment.value().worker(variants, count).run(job));
            spark.sc()
                    .runJob(
                            results.rdd(),
                            new Gather(),
                            (Object task, List<Finished> finished) -> {
                                finished.forEach(sink);
                                return BoxedUnit.UNIT;
                            },
                            ClassTag.apply(List.class));
        } catch (InputException refused) {
            throw refused;
        } catch (Exception failure) {
            // Scala throws SparkException without declaring it.
            Throwable cause = failure instanceof SparkException && failure.getCause() instanceof RunException stored
                    ? stored
                    : failure;
            throw new RunException(
                    "Spark: "
                            + String.valueOf(cause.getMessage())
                                    .lines()
                                    .findFirst()
                                    .orElse(""),
                    failure);
        }
    }

    private static SparkConf configuration(String master, Study study) {
        boolean submitted = System.getProperty("SPARK_SUBMIT") != null;
        SparkConf conf = new SparkConf()
                .setIfMissing("spark.app.name", "irpft " + study.file().name())
                .set("spark.ui.showConsoleProgress", "false")
                // Spark limits the total size of a job's results, to protect a driver that collects them in memory.
                // This driver writes each result to disk as it arrives and keeps none, so the total does not matter.
                .set("spark.driver.maxResultSize", "0")
                // Kryo cannot write records, and the recorded steps stream themselves through Java's serialization.
                .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
        if (!master.isEmpty()) {
            conf.setMaster(master);
        }
        if (!conf.contains("spark.master")) {
            throw new InputException("--spark needs a master, such as 'local[2]' or spark://HOST:7077");
        }
        if (conf.get("spark.master").startsWith("local")) {
            conf.setIfMissing("spark.driver.host", "127.0.0.1").setIfMissing("spark.driver.bindAddress", "127.0.0.1");
        }
        if (!submitted) {
            conf.setIfMissing("spark.ui.enabled", "false").setJars(JavaSparkContext.jarOfClass(SparkCluster.class));
        }
        return conf.set(
                "spark.executor.extraJavaOptions",
                conf.get("spark.executor.extraJavaOptions", "")
                        + " --add-modules=jdk.incubator.vector -Dguice_bytecode_gen_option=DISABLED");
    }

    private static final class Gather extends AbstractFunction1<scala.collection.Iterator<Finished>, List<Finished>>
            implements Serializable {
        private static final long serialVersionUID = 1;

        @Override
        public List<Finished> apply(scala.collection.Iterator<Finished> results) {
            List<Finished> all = new ArrayList<>();
            results.foreach(all::add);
            return all;
        }
    }
}
