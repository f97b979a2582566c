package dev.regexc.rewrite.build;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openrewrite.SourceFile;
import org.openrewrite.java.tree.J;
import org.openrewrite.text.PlainText;

/** Adds {@code requires} to {@code module-info.java}. OpenRewrite's plugins skip that file, so it is read from disk. */
final class ModuleDescriptors {
    private static final String FILE = "module-info.java";
    private static final String RUNTIME = "dev.regexc";
    private static final String COMPILER = "dev.regexc.compiler";

    /** The folders under {@code src/main} in which builds keep a descriptor that is compiled apart. */
    private static final List<String> SIDE_ROOTS = List.of("java9", "java11", "java17", "moditect", "module");

    private static final Pattern COMMENT_OR_STRING =
            Pattern.compile("//.*|/\\*[\\s\\S]*?\\*/|\"(?:[^\"\\\\]|\\\\.)*+\"");
    private static final Pattern HEAD = Pattern.compile("\\bmodule\\s+[^{]+\\{");
    private static final Pattern REQUIRES =
            Pattern.compile("\\brequires\\s+(?:(?:transitive|static)\\s+)*([\\w.]+)\\s*;");
    private static final Pattern INDENT = Pattern.compile("\\R(\\h+)\\S");

    private final Set<Path> parsed;

    /** The descriptors that need regexc, each with whether its module's API has one of regexc's types. */
    private final Map<Path, Boolean> wanted = new HashMap<>();

    private final Set<Path> withCompiler = new HashSet<>();
    private final Map<Path, SourceFile> unparsed = new LinkedHashMap<>();

    ModuleDescriptors(List<SourceFile> files) {
        parsed = files.stream().map(SourceFile::getSourcePath).collect(Collectors.toSet());
    }

    void provideFor(J.CompilationUnit source, boolean changesApi, boolean needsCompiler) {
        Path root = source.getSourcePath();
        J.Package declaration = source.getPackageDeclaration();
        int depth = declaration == null ? 0 : declaration.getPackageName().split("\\.", -1).length;
        for (int i = 0; i <= depth && root != null; i++) {
            root = root.getParent();
        }
        Path sources = root == null ? Path.of("") : root;
        Stream.concat(Stream.of(sources), SIDE_ROOTS.stream().map(sources::resolveSibling))
                .map(folder -> folder.resolve(FILE))
                .forEach(path -> {
                    wanted.merge(path, changesApi, Boolean::logicalOr);
                    if (needsCompiler) {
                        withCompiler.add(path);
                    }
                    if (!parsed.contains(path)) {
                        projectRoot(source).ifPresent(project -> read(project, path));
                    }
                });
    }

    SourceFile edit(SourceFile file) {
        Path path = file.getSourcePath();
        return wanted.containsKey(path) ? PlainTexts.replace(file, withRegexc(path, file.printAll())) : file;
    }

    private String withRegexc(Path path, String text) {
        String edited = withRequires(text, RUNTIME, wanted.getOrDefault(path, false));
        return withCompiler.contains(path) ? withRequires(edited, COMPILER, false) : edited;
    }

    List<SourceFile> unparsed() {
        return List.copyOf(unparsed.values());
    }

    private void read(Path project, Path path) {
        if (!Files.isRegularFile(project.resolve(path))) {
            return;
        }
        try {
            // This charset gives back the bytes that it read, whichever encoding they are in.
            String text = Files.readString(project.resolve(path), StandardCharsets.ISO_8859_1);
            String edited = withRegexc(path, text);
            if (!edited.equals(text)) {
                unparsed.put(
                        path,
                        PlainText.builder()
                                .sourcePath(path)
                                .charsetName(StandardCharsets.ISO_8859_1.name())
                                .text(edited)
                                .build());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The folder to which paths are relative. No plugin tells a recipe, but it lies at or above where the build runs. */
    private static Optional<Path> projectRoot(SourceFile source) {
        return Stream.of("maven.multiModuleProjectDirectory", "user.dir")
                .map(System::getProperty)
                .filter(Objects::nonNull)
                .flatMap(start -> Stream.iterate(Path.of(start).toAbsolutePath(), Objects::nonNull, Path::getParent))
                .filter(folder -> Files.isRegularFile(folder.resolve(source.getSourcePath())))
                .findFirst();
    }

    /** Adds a line after the last {@code requires} that comes earlier in the alphabet, or else as the first. */
    private static String withRequires(String text, String module, boolean transitive) {
        String code = COMMENT_OR_STRING
                .matcher(text)
                .replaceAll(skipped -> skipped.group().replaceAll("[^\r\n]", " "));
        Matcher head = HEAD.matcher(code);
        List<MatchResult> others = REQUIRES.matcher(code).results().toList();
        String line = "requires " + (transitive ? "transitive " : "") + module + ";";
        if (!head.find() || others.stream().anyMatch(other -> other.group(1).equals(module))) {
            return text.replace("requires " + module + ";", line);
        }
        int after = others.stream()
                .filter(other -> other.group(1).compareTo(module) < 0)
                .mapToInt(MatchResult::end)
                .max()
                .orElse(head.end());
        // A comment at the end of that line stays there.
        Matcher lineEnd = Pattern.compile("\\h*(//.*)?(?=\\R)").matcher(text).region(after, text.length());
        Matcher indent = INDENT.matcher(code).region(head.end(), code.length());
        return lineEnd.lookingAt()
                ? text.substring(0, lineEnd.end())
                        + PlainTexts.newline(text)
                        + (indent.find() ? indent.group(1) : "    ")
                        + line
                        + text.substring(lineEnd.end())
                : text.substring(0, after) + " " + line + text.substring(after);
    }
}
