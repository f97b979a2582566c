package dev.regexc.processor.testing;

import dev.regexc.RegexMatcher;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The runtime loaded once more, since it reads its threshold only once. The API is shared with the tests. */
final class RuntimeCopy extends ClassLoader {
    private static final String PROPERTY = "dev.regexc.hot";
    private static final Map<String, byte[]> CLASSES = readClasses();

    private final boolean counting;

    /** A threshold of null leaves the default. */
    RuntimeCopy(String threshold, boolean counting) {
        super(RuntimeCopy.class.getClassLoader());
        this.counting = counting;
        String before = setThreshold(threshold);
        try {
            for (String name : CLASSES.keySet()) {
                Class.forName(name, true, this);
            }
        } catch (ClassNotFoundException e) {
            throw new LinkageError("the runtime did not load", e);
        } finally {
            setThreshold(before);
        }
    }

    private static String setThreshold(String threshold) {
        return threshold == null ? System.clearProperty(PROPERTY) : System.setProperty(PROPERTY, threshold);
    }

    /** A class file as it is to be defined in or under this loader. */
    byte[] prepare(byte[] classFile) {
        return counting ? Steps.instrument(classFile) : classFile;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!CLASSES.containsKey(name)) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        byte[] bytes = prepare(CLASSES.get(name));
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
