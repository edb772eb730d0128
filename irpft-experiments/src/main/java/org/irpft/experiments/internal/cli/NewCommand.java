package org.irpft.experiments.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.experiments.internal.catalog.Catalog;
import org.irpft.experiments.internal.io.Disk;
import org.irpft.experiments.internal.io.InputException;
import org.irpft.experiments.internal.io.Names;
import org.irpft.experiments.internal.io.Resources;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "new", description = "Write a Maven project with a problem of your own in ./NAME.")
final class NewCommand extends BaseCommand {
    @CommandLine.Parameters(paramLabel = "NAME", description = "The problem's name, such as river-crossing.")
    String name;

    @Option(names = "--out", paramLabel = "DIR", description = "The project's folder; by default ./NAME.")
    @Nullable
    Path folder;

    @Override
    public Integer call() {
        if (!name.matches("[A-Za-z][A-Za-z0-9_-]{0,63}") || Names.same(name, "none")) {
            throw new InputException("the name '" + Names.shorten(name)
                    + "' must start with a letter, hold at most 64 letters, digits, - and _, and not be none");
        }

        Path project = folder == null ? Path.of(name) : folder;
        Disk.requireAbsent(project, "choose another name, or remove it");
        if (catalog().problems().find(name).isPresent()) {
            err().println("irpft: there is a problem called " + name
                    + " already; where you load yours, it replaces the existing problem");
        }
        String type = Arrays.stream(name.split("[-_]", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining())
                .replaceFirst("(Problem)?$", "Problem");
        Map<String, String> values = Map.of("name", name, "type", type, "version", Resources.productVersion());
        Map.of(
                        "pom.xml",
                        "pom.xml",
                        "README.md",
                        "README.md",
                        "experiment.yaml",
                        "experiment.yaml",
                        "gitignore",
                        ".gitignore",
                        "problem.txt",
                        "src/main/java/example/" + type + ".java",
                        "test.txt",
                        "src/test/java/example/" + type + "Test.java",
                        "services.txt",
                        "src/main/resources/META-INF/services/" + ProblemProvider.class.getName())
                .forEach((template, file) ->
                        Disk.write(project.resolve(file), Resources.fill("scaffold/" + template, values)));
        copyLibrary(project.resolve("lib").resolve("irpft.jar"));
        out().println("Wrote " + project + ". Next:\n\n  cd " + project
                + "\n  mvn package\n  irpft run experiment.yaml --plugins target");
        return SUCCESS;
    }

    private void copyLibrary(Path copy) {
        Path jar = Catalog.productLocation();
        if (Files.isRegularFile(jar)) {
            Disk.write(copy, out -> Files.copy(jar, out));
        } else {
            err().println("irpft: this irpft does not run from its jar; copy irpft.jar to " + copy);
        }
    }
}
