package org.irpft.experiments.internal.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.net.MalformedURLException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.irpft.api.spi.EstimatorProvider;
import org.irpft.api.spi.PlannerProvider;
import org.irpft.api.spi.ProblemProvider;
import org.irpft.experiments.internal.io.InputException;

/**
 * The jars and class folders that {@code --plugins} names. Each is checked separately, so that an error can name the
 * faulty entry.
 */
final class PluginPath {
    private static final String SERVICES = "META-INF/services/";
    private static final List<Class<?>> KINDS = Stream.concat(
                    Stream.<Class<?>>of(ProblemProvider.class, EstimatorProvider.class, PlannerProvider.class),
                    Catalog.PART_KINDS.stream())
            .toList();

    private final List<Path> entries;
    private final Map<String, Path> providers = new HashMap<>();

    private PluginPath(List<Path> entries) {
        this.entries = entries;
    }

    static PluginPath of(List<Path> arguments) {
        Set<Path> entries = new LinkedHashSet<>();
        for (Path argument : arguments) {
            expand(argument).forEach(entry -> entries.add(entry.toAbsolutePath().normalize()));
        }
        return new PluginPath(List.copyOf(entries));
    }

    /**
     * Expands an argument. A jar or a class folder is used as it is. Any other folder stands for the jars in it, or
     * else for its folder {@code classes}. The jars in a folder's {@code lib} are added.
     */
    private static List<Path> expand(Path argument) {
        if (!Files.exists(argument)) {
            throw new InputException("--plugins " + argument + ": no such file or folder; has the plugin been built?");
        }
        if (!Files.isDirectory(argument)) {
            return List.of(argument);
        }
        List<Path> own = Files.isDirectory(argument.resolve(SERVICES)) ? List.of(argument) : jars(argument);
        if (own.isEmpty()) {
            own = List.of(Files.isDirectory(argument.resolve("classes")) ? argument.resolve("classes") : argument);
        }
        return Stream.concat(own.stream(), jars(argument.resolve("lib")).stream())
                .toList();
    }

    private static List<Path> jars(Path folder) {
        File[] jars = folder.toFile()
                .listFiles((unused, name) ->
                        name.endsWith(".jar") && !name.matches("original-.*|.*-(sources|javadoc|tests)\\.jar"));
        return jars == null
                ? List.of()
                : Arrays.stream(jars).map(File::toPath).sorted().toList();
    }

    List<Path> entries() {
        return entries;
    }

    boolean offers(Class<?> provider) {
        return providers.containsKey(provider.getName());
    }

    ClassLoader open(ClassLoader parent) {
        if (entries.isEmpty()) {
            return parent;
        }
        ClassLoader loader =
                new URLClassLoader(entries.stream().map(PluginPath::url).toArray(URL[]::new), parent);
        for (Path entry : entries) {
            for (Class<?> kind : KINDS) {
                declared(entry, kind).forEach(name -> check(entry, kind, name, loader));
            }
        }
        if (providers.isEmpty()) {
            throw new InputException("--plugins: no provider is registered in " + entries
                    + "; name it in a file such as " + SERVICES + ProblemProvider.class.getName());
        }
        return loader;
    }

    private static URL url(Path entry) {
        try {
            return entry.toUri().toURL();
        } catch (MalformedURLException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static List<String> declared(Path entry, Class<?> kind) {
        try {
            return serviceFile(entry, SERVICES + kind.getName())
                    .lines()
                    .map(line -> line.replaceAll("#.*", "").strip())
                    .filter(line -> !line.isEmpty())
                    .distinct()
                    .toList();
        } catch (IOException corrupt) {
            throw new InputException(entry + " is not a readable jar: " + corrupt.getMessage());
        }
    }

    private static String serviceFile(Path entry, String name) throws IOException {
        if (Files.isDirectory(entry)) {
            return Files.exists(entry.resolve(name)) ? Files.readString(entry.resolve(name)) : "";
        }
        try (JarFile jar = new JarFile(entry.toFile())) {
            JarEntry file = jar.getJarEntry(name);
            return file == null ? "" : new String(jar.getInputStream(file).readAllBytes(), UTF_8);
        }
    }

    private void check(Path entry, Class<?> kind, String name, ClassLoader loader) {
        String start = entry + ": the provider " + name;
        try {
            Class<?> provider = Class.forName(name, false, loader);
            // A plugin's lib folder may hold irpft's own jars, whose providers are loaded already.
            if (name.startsWith("org.irpft.") && provider.getClassLoader() != loader) {
                return;
            }
            Path earlier = providers.put(name, entry);
            if (earlier != null) {
                throw new InputException(start + " is also in " + earlier + "; remove one");
            }
            if (!kind.isAssignableFrom(provider)) {
                throw new InputException(start + " does not extend " + kind.getSimpleName());
            }
            if (!Modifier.isPublic(provider.getModifiers())
                    || Arrays.stream(provider.getConstructors())
                            .noneMatch(constructor -> constructor.getParameterCount() == 0)) {
                throw new InputException(start + " must be public, with a public constructor that takes no arguments");
            }
        } catch (UnsupportedClassVersionError newer) {
            throw new InputException(start + " was built for a newer Java than this one, "
                    + Runtime.version().feature() + "; build it with --release 17, or run a newer Java");
        } catch (ClassNotFoundException | LinkageError broken) {
            throw new InputException(start + " cannot be loaded: " + broken);
        }
    }

    /** Returns the jar or folder from which a class was loaded. */
    static String locate(Class<?> type) {
        try {
            return Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString();
        } catch (URISyntaxException unusual) {
            return type.getName();
        }
    }
}
