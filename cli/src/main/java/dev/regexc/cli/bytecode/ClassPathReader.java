package dev.regexc.cli.bytecode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;

/** Collects the classes in folders and archives, those of nested archives too. What it cannot read, it names and skips. */
final class ClassPathReader {
    /** An ear holds a war, which holds a jar. One more level is to spare. */
    private static final int MAX_NESTING = 4;

    private static final int MAX_CLASS_BYTES = 16 << 20;
    private static final long MAX_UNPACKED_BYTES = 1L << 30;

    private static final class TooLarge extends IOException {
        private static final long serialVersionUID = 1;

        TooLarge() {
            super("it unpacks to more than the limit of " + (MAX_UNPACKED_BYTES >> 30) + " GB");
        }
    }

    private final List<ClassFile> classes = new ArrayList<>();
    private final Consumer<String> warnings;
    private Path input = Path.of("");

    /** How much the outermost archive in hand has been unpacked to. */
    private long unpacked;

    ClassPathReader(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    List<ClassFile> classes() {
        return classes;
    }

    void read(Path path) throws IOException {
        input = path;
        if (!Files.isDirectory(path)) {
            readFile(path);
            return;
        }
        List<Path> files = new ArrayList<>();
        Files.walkFileTree(path, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (attributes.isRegularFile() && (isClass(file.toString()) || isArchive(file.toString()))) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
                skip(file.toString(), e);
                return FileVisitResult.CONTINUE;
            }
        });
        files.stream().sorted().forEach(this::readFile);
    }

    private static boolean isClass(String name) {
        return name.endsWith(".class") && !name.endsWith("module-info.class");
    }

    private static boolean isArchive(String name) {
        return Stream.of(".jar", ".war", ".ear").anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
    }

    private void readFile(Path file) {
        try {
            if (file.toString().endsWith(".class")) {
                try (InputStream in = Files.newInputStream(file)) {
                    readClass(in, file.toString(), input.toString());
                }
            } else {
                readArchive(file);
            }
        } catch (IOException | IllegalArgumentException e) {
            skip(file.toString(), e);
        }
    }

    /** It goes by the central directory, so that a launch script before a Spring Boot jar does no harm. */
    private void readArchive(Path file) throws IOException {
        unpacked = 0;
        int before = classes.size();
        try (ZipFile archive = new ZipFile(file.toFile(), ISO_8859_1)) {
            for (ZipEntry entry : archive.stream().toList()) {
                try (InputStream in = new Counted(archive.getInputStream(entry))) {
                    readEntry(entry, in, file.toString(), 1);
                }
            }
        } catch (TooLarge e) {
            classes.subList(before, classes.size()).clear();
            throw e;
        }
    }

    private void readEntry(ZipEntry entry, InputStream in, String archive, int depth) throws TooLarge {
        String name = archive + "!/" + entry.getName();
        try {
            if (isClass(name)) {
                readClass(in, name, archive);
            } else if (isArchive(name)) {
                requireRoom(entry.getSize());
                readNested(in, name, depth + 1);
            }
        } catch (TooLarge e) {
            throw e;
        } catch (IOException | IllegalArgumentException e) {
            skip(name, e);
        }
    }

    private void readNested(InputStream in, String name, int depth) throws IOException {
        if (depth > MAX_NESTING) {
            throw new IOException("archives are nested deeper than the limit of " + MAX_NESTING);
        }
        try (ZipInputStream archive = new ZipInputStream(
                new FilterInputStream(in) {
                    // The archive around this one goes on in the same stream.
                    @Override
                    public void close() {}
                },
                ISO_8859_1)) {
            ZipEntry entry = archive.getNextEntry();
            if (entry == null) {
                throw new IOException("it is empty, or no archive");
            }
            for (; entry != null; entry = archive.getNextEntry()) {
                requireRoom(entry.getSize());
                InputStream content = new Counted(archive);
                readEntry(entry, content, name, depth);
                // A stream has to unpack what it passes, so that counts too.
                content.transferTo(OutputStream.nullOutputStream());
            }
        }
    }

    private void readClass(InputStream in, String name, String container) throws IOException {
        byte[] bytes = in.readNBytes(MAX_CLASS_BYTES + 1);
        if (bytes.length > MAX_CLASS_BYTES) {
            throw new IOException("it is larger than the limit of " + (MAX_CLASS_BYTES >> 20) + " MB for a class");
        }
        try {
            classes.add(new ClassFile(bytes, input, container));
        } catch (RuntimeException | StackOverflowError e) {
            skip(name, e);
        }
    }

    private void requireRoom(long bytes) throws TooLarge {
        if (unpacked + bytes > MAX_UNPACKED_BYTES) {
            throw new TooLarge();
        }
    }

    private void skip(String name, Throwable cause) {
        boolean explains = cause.getMessage() != null
                && (cause instanceof IOException || cause instanceof IllegalArgumentException);
        warnings.accept("skipped " + name + ": " + (explains ? cause.getMessage() : "it is damaged"));
    }

    private final class Counted extends FilterInputStream {
        Counted(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            unpacked += Math.max(0, count);
            requireRoom(0);
            return count;
        }
    }
}
