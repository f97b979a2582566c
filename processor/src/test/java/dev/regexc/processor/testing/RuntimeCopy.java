package dev.regexc.processor.testing;

import dev.regexc.RegexMatcher;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The runtime loaded once more, as a parent for generated classes. The API is shared with the tests. */
public final class RuntimeCopy extends ClassLoader {
    private static final Map<String, byte[]> CLASSES = readClasses();

    private final UnaryOperator<byte[]> instrument;
    private final List<String> loaded = new CopyOnWriteArrayList<>();

    private RuntimeCopy(UnaryOperator<byte[]> instrument) {
        super(RuntimeCopy.class.getClassLoader());
        this.instrument = instrument;
    }

    public static RuntimeCopy plain() {
        return new RuntimeCopy(UnaryOperator.identity());
    }

    /** One under which the runtime and the generated classes count their {@link Steps}. */
    public static RuntimeCopy counting() {
        return new RuntimeCopy(classFile -> Steps.instrument(classFile, false));
    }

    /** The same, but each comparison is a step. */
    public static RuntimeCopy countingBranches() {
        return new RuntimeCopy(classFile -> Steps.instrument(classFile, true));
    }

    /** The names of the classes that have been loaded in or under it. */
    public List<String> loaded() {
        return List.copyOf(loaded);
    }

    /** A class file as it is to be defined in or under this loader. */
    byte[] prepare(String name, byte[] classFile) {
        loaded.add(name);
        return instrument.apply(classFile);
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!CLASSES.containsKey(name)) {
            return super.loadClass(name, resolve);
        }
        Class<?> known = findLoadedClass(name);
        if (known != null) {
            return known;
        }
        byte[] bytes = prepare(name, CLASSES.get(name));
        return defineClass(name, bytes, 0, bytes.length);
    }

    private static Map<String, byte[]> readClasses() {
        try {
            Path location = Path.of(RegexMatcher.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(location)) {
                return readClasses(location);
            }
            try (FileSystem jar = FileSystems.newFileSystem(location)) {
                return readClasses(jar.getPath("/"));
            }
        } catch (IOException | URISyntaxException e) {
            throw new LinkageError("the runtime cannot be read", e);
        }
    }

    private static Map<String, byte[]> readClasses(Path root) throws IOException {
        Map<String, byte[]> classes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.toList()) {
                String name = root.relativize(file).toString().replaceAll("[/\\\\]", ".");
                if (name.matches("dev\\.regexc\\.(spi|internal)\\.[\\w.$]+\\.class")) {
                    classes.put(name.substring(0, name.lastIndexOf('.')), Files.readAllBytes(file));
                }
            }
        }
        return classes;
    }
}
