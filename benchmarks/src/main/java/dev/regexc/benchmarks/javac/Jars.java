package dev.regexc.benchmarks.javac;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Reads and writes class files in bulk. */
public final class Jars {
    private Jars() {}

    /** The jar or folder that a class was loaded from. */
    public static Path home(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new LinkageError(type.getName(), e);
        }
    }

    /** The class files of a package and those below it, from a jar or a folder, by their names in a jar. */
    public static SortedMap<String, byte[]> classes(Path home, String packageName) throws IOException {
        if (Files.isDirectory(home)) {
            return walk(home, packageName);
        }
        try (FileSystem jar = FileSystems.newFileSystem(home)) {
            return walk(jar.getPath("/"), packageName);
        }
    }

    private static SortedMap<String, byte[]> walk(Path root, String packageName) throws IOException {
        SortedMap<String, byte[]> classes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root.resolve(packageName.replace('.', '/')))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                classes.put(
                        root.relativize(file).toString().replace(File.separatorChar, '/'), Files.readAllBytes(file));
            }
        }
        return classes;
    }

    /** Writes a compressed jar, and returns its path. */
    public static Path write(Path jar, Map<String, byte[]> entries) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return jar;
    }
}
