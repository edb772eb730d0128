package org.irpft.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.irpft.experiments.internal.io.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginTest {
    private static final String SERVICE = "META-INF/services/org.irpft.api.spi.ProblemProvider";

    @TempDir
    Path folder;

    /** Scaffolds a project, and compiles its problem into a class folder. */
    private Path compile(String name, UnaryOperator<String> change) throws IOException {
        Path project = folder.resolve(name + " project");
        Shell.irpft("new", name, "--out", project).succeeds();
        Path source =
                project.resolve("src/main/java/example").toFile().listFiles()[0].toPath();
        Files.writeString(source, change.apply(Files.readString(source)));
        Path classes = project.resolve("target/classes");
        Disk.write(classes.resolve(SERVICE), Files.readString(project.resolve("src/main/resources/" + SERVICE)));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                "-d",
                                classes.toString(),
                                source.toString()))
                .isZero();
        return classes;
    }

    private static Path jar(Path classes, Path file, Predicate<String> included, UnaryOperator<byte[]> changeClass)
            throws IOException {
        Files.createDirectories(file.getParent());
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file));
                Stream<Path> files = Files.walk(classes)) {
            for (Path member : files.filter(Files::isRegularFile)
                    .filter(path -> included.test(path.toString()))
                    .toList()) {
                jar.putNextEntry(
                        new JarEntry(classes.relativize(member).toString().replace(File.separatorChar, '/')));
                jar.write(
                        member.toString().endsWith(".class")
                                ? changeClass.apply(Files.readAllBytes(member))
                                : Files.readAllBytes(member));
            }
        }
        return file;
    }

    @Test
    void aScaffoldedProblemIsListedDescribedCheckedAndRunLikeABuiltInOne() throws IOException {
        Path classes = compile("river-crossing", source -> source);
        Path target = classes.getParent();
        assertThat(Shell.irpft("list", "--plugins", classes).succeeds().out()).contains("river-crossing", "tiger");
        // The state class plays the part of a dependency.
        jar(classes, target.resolve("plugin.jar"), name -> !name.contains("$State"), bytes -> bytes);
        jar(classes, target.resolve("lib/dependency.jar"), name -> name.contains("$State"), bytes -> bytes);
        assertThat(Shell.irpft("describe", "river-crossing", "--plugins", target)
                        .succeeds()
                        .out())
                .containsPattern("motion-variance: 0.05 +# the variance of the motion noise in one step \\(above 0\\)");
        Shell.irpft("check", "river-crossing", "--plugins", target).succeeds();
        Shell.irpft("check", "river-crossing", "--plugins", target, "--set", "motion-variance=0")
                .isRefused("problem.motion-variance: must be above 0");
        Shell.irpft(
                        "run",
                        target.resolveSibling("experiment.yaml"),
                        "--plugins",
                        target,
                        "--set",
                        "episodes=2",
                        "--out",
                        folder.resolve("out"))
                .succeeds();
        Shell.irpft("report", folder.resolve("out")).succeeds();
        // The file adds an entropy term, so the score must have it too.
        assertThat(folder.resolve("out/experiment.yaml")).content().contains("score: accumulated-reward");
        Shell.irpft("new", "river-crossing", "--out", target.getParent()).isRefused("already exists");
    }

    @Test
    void checkFailsAPluginThatUsesAVarianceAsADeviation() throws IOException {
        Path classes = compile(
                "wrong",
                source -> source.replace(
                        "logDensity(seen, next.position(), deviation(next, parameters))",
                        "logDensity(seen, next.position(), Math.pow(deviation(next, parameters), 2))"));
        assertThat(Shell.irpft("check", "wrong", "--plugins", classes).exits(1).out())
                .contains("FAIL  observe agrees with logObservationDensity");
    }

    @Test
    void aBadJarIsNamed() throws IOException {
        Path classes = compile("twin", source -> source.replace("super(\"twin\"", "super(\"Tiger\""));
        Path repeats = jar(classes, folder.resolve("repeats.jar"), name -> true, bytes -> bytes);
        assertThat(Shell.irpft("describe", "tiger", "--plugins", repeats)
                        .exits(0, "repeats.jar takes the place of the built-in one")
                        .out())
                .contains("a robot on a line")
                .doesNotContain("listen");
        Shell.irpft(
                        "list",
                        "--plugins",
                        repeats,
                        "--plugins",
                        compile("third", source -> source.replace("super(\"third\"", "super(\"tiger\"")))
                .isRefused("third project", "repeats the problem name");
        Shell.irpft("list", "--plugins", repeats, "--plugins", classes).isRefused("repeats.jar", "is also in");
        Shell.irpft("list", "--plugins", jar(classes, folder.resolve("newer.jar"), name -> true, bytes -> {
                    bytes[7] = 120;
                    return bytes;
                }))
                .isRefused("newer.jar", "newer Java");
        Shell.irpft(
                        "list",
                        "--plugins",
                        jar(classes, folder.resolve("part.jar"), name -> !name.contains("$Parameters"), bytes -> bytes))
                .isRefused("part.jar", "Parameters");
        Shell.irpft(
                        "list",
                        "--plugins",
                        jar(classes, folder.resolve("bare.jar"), name -> name.endsWith(".class"), bytes -> bytes))
                .isRefused("bare.jar", "no provider");
        Shell.irpft("list", "--plugins", Files.writeString(folder.resolve("corrupt.jar"), "not a zip"))
                .isRefused("corrupt.jar", "not a readable jar");
        Shell.irpft("list", "--plugins", folder.resolve("absent.jar")).isRefused("absent.jar", "no such file");
        Shell.irpft("list", "--plugins", compile("floats", source -> source.replace("double goal", "float goal")))
                .isRefused("floats project", "goal has the type float");
    }
}
