package dev.regexc.rewrite.build;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openrewrite.SourceFile;
import org.openrewrite.quark.Quark;

/** What the projects of a Gradle build share: the version catalog, and the repositories. */
final class GradleBuild {
    private static final Path CATALOG = Path.of("gradle", "libs.versions.toml");
    private static final Pattern LIBRARIES = Pattern.compile("(?m)^\\[libraries].*\\R");

    /** regexc is installed from its clone. The filter keeps all other dependencies where they are. */
    private static final String REPOSITORIES = """
            repositories {
                mavenLocal {
                    content { includeGroup("dev.regexc") }
                }
            }""";

    private final List<SourceFile> files;
    private final Map<Path, UnaryOperator<String>> edits = new HashMap<>();

    GradleBuild(List<SourceFile> files) {
        this.files = files;
    }

    boolean hasCatalog() {
        return files.stream()
                .anyMatch(file -> file.getSourcePath().equals(CATALOG)
                        && !(file instanceof Quark)
                        && LIBRARIES.matcher(file.printAll()).find());
    }

    /** Plans the edits that let every project resolve regexc, since those that depend on a changed one need it too. */
    void provide(List<Artifact> artifacts) {
        if (hasCatalog()) {
            edits.put(CATALOG, text -> withLibraries(text, artifacts));
        }
        List<SourceFile> scripts =
                files.stream().filter(file -> GradleFacts.of(file).isPresent()).toList();
        List<SourceFile> declaring = scripts.stream()
                .filter(script -> !repositoriesOf(script).isEmpty())
                .toList();
        if (declaring.stream().anyMatch(GradleBuild::isSettings)) {
            // A project with a repository of its own ignores those of the settings, so no other project may get one.
            declaring.stream()
                    .filter(GradleBuild::lacksLocalRepository)
                    .forEach(script -> append(
                            script, isSettings(script) ? inside("dependencyResolutionManagement") : REPOSITORIES));
        } else if (declaring.isEmpty() || declaring.stream().anyMatch(GradleBuild::lacksLocalRepository)) {
            List<SourceFile> projects =
                    scripts.stream().filter(script -> !isSettings(script)).toList();
            projects.stream()
                    .min(Comparator.comparingInt(
                            script -> script.getSourcePath().getNameCount()))
                    .ifPresent(root -> append(root, projects.size() == 1 ? REPOSITORIES : inside("allprojects")));
        }
    }

    SourceFile edit(SourceFile file) {
        UnaryOperator<String> edit = edits.get(file.getSourcePath());
        return edit == null ? file : PlainTexts.replace(file, edit.apply(file.printAll()));
    }

    private void append(SourceFile script, String block) {
        edits.put(
                script.getSourcePath(),
                text -> text.contains("includeGroup(\"dev.regexc\")") ? text : PlainTexts.appendBlock(text, block));
    }

    private static String inside(String outer) {
        return outer + " {\n" + REPOSITORIES.indent(4) + "}";
    }

    private static boolean isSettings(SourceFile script) {
        return script.getSourcePath().toString().matches("settings\\.gradle(\\.kts)?");
    }

    private static List<String> repositoriesOf(SourceFile script) {
        return GradleFacts.of(script).orElseThrow().repositories();
    }

    private static boolean lacksLocalRepository(SourceFile script) {
        return repositoriesOf(script).stream().noneMatch(name -> name.startsWith("MavenLocal"));
    }

    private static String withLibraries(String catalog, List<Artifact> artifacts) {
        String lines = artifacts.stream()
                .filter(artifact -> !catalog.contains(artifact.kind()))
                .map(artifact -> "%s = \"%s\"%s".formatted(artifact.kind(), artifact, PlainTexts.newline(catalog)))
                .collect(Collectors.joining());
        return LIBRARIES.matcher(catalog).replaceFirst(head -> Matcher.quoteReplacement(head.group() + lines));
    }
}
