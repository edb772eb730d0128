package org.irpft.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import org.irpft.experiments.internal.cli.Cli;

/** The entry point of the {@code irpft} command. */
public final class Irpft {
    private Irpft() {}

    /** Runs a command, and exits with 0 for success, 2 for bad input, or 1 for a failed run or check. */
    public static void main(String[] arguments) {
        // In such a locale Java has already lost characters of the name, which only the launcher can prevent.
        if (!"UTF-8".equals(System.getProperty("sun.jnu.encoding"))
                && (System.getProperty("user.dir") + String.join("", arguments)).contains("\uFFFD")) {
            System.err.println(
                    "irpft: a folder or an argument has characters that this locale lacks; use the launcher, or set LC_ALL=C.UTF-8");
            System.exit(2);
        }
        System.setProperty("java.awt.headless", "true");
        // Guice's generated classes make newer JDKs print warnings.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        // Loading picocli's converters for dates and databases would slow the start.
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        System.exit(Cli.execute(
                new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), arguments));
    }
}
