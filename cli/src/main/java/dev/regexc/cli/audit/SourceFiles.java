package dev.regexc.cli.audit;

import dev.regexc.cli.bytecode.Place;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the source of a class below a folder, because code scanning only shows a path from the repository's root. */
final class SourceFiles {
    private static final int MAX_FILES = 500_000;

    /** What a build has copied or generated is in no repository. */
    private static final Set<String> OUTPUT = Set.of("target", "build", "out", "node_modules");

    private final Path root;
    private final Map<String, List<Path>> byName = new HashMap<>();

    SourceFiles(Path root) throws IOException {
        this.root = root.toAbsolutePath().normalize();
        Files.walkFileTree(this.root, new SimpleFileVisitor<>() {
            private int seen;

            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                String below = relative(folder);
                String name = below.substring(below.lastIndexOf('/') + 1);
                boolean skips = name.startsWith(".") || (OUTPUT.contains(name) && !("/" + below).contains("/src/"));
                return skips ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                byName.computeIfAbsent(String.valueOf(file.getFileName()), name -> new ArrayList<>())
                        .add(file);
                return ++seen < MAX_FILES ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
                return FileVisitResult.CONTINUE;
            }
        });
    }

    /** A relative path: that of the source nearest to the audited file, or else the one that the class's package implies. */
    String pathOf(Place place) {
        Path input = place.input().toAbsolutePath().normalize();
        return byName.getOrDefault(place.source().substring(place.source().lastIndexOf('/') + 1), List.of()).stream()
                .filter(file -> ("/" + relative(file)).endsWith("/" + place.source()))
                .sorted()
                .max(Comparator.comparingLong(file -> Stream.iterate(input, Objects::nonNull, Path::getParent)
                        .filter(file::startsWith)
                        .count()))
                .map(this::relative)
                .orElseGet(() -> Stream.of(place.source().split("[/\\\\]"))
                        .filter(part -> !part.matches("\\.{0,2}"))
                        .collect(Collectors.joining("/")));
    }

    private String relative(Path file) {
        return root.relativize(file).toString().replace(File.separatorChar, '/');
    }
}
