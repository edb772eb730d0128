package org.irpft.experiments.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.io.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The base of every command, with the options {@code --help} and {@code --plugins} and the two output streams. */
abstract class BaseCommand implements Callable<Integer> {
    static final int SUCCESS = 0;
    static final int FAILURE = 1;
    static final int BAD_INPUT = 2;

    @Spec
    CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = "--plugins",
            paramLabel = "JAR_OR_DIR",
            description = "A jar, a class folder, or a folder of jars. May be repeated.")
    List<Path> plugins = new ArrayList<>();

    Catalog catalog() {
        Catalog catalog = new Catalog(plugins);
        catalog.notices().forEach(notice -> err().println("irpft: " + notice));
        return catalog;
    }

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    static int between(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InputException(option + " must be from " + least + " to " + most + ", but is " + value);
        }
        return value;
    }
}
