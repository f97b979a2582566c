package dev.regexc.rewrite.gradle;

import dev.regexc.rewrite.build.GradleFacts;
import dev.regexc.rewrite.gradle.ProjectModel.SourceSet;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openrewrite.ExecutionContext;
import org.openrewrite.SourceFile;
import org.openrewrite.Tree;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.java.JavaParser;
import org.openrewrite.java.marker.JavaProject;
import org.openrewrite.java.marker.JavaSourceSet;
import org.openrewrite.java.marker.JavaVersion;
import org.openrewrite.java.style.Autodetect;
import org.openrewrite.java.tree.J;
import org.openrewrite.marker.Marker;
import org.openrewrite.marker.Markers;
import org.openrewrite.style.NamedStyles;
import org.openrewrite.text.PlainText;
import org.openrewrite.tree.ParsingExecutionContextView;

/** Reads the files of a Gradle build into OpenRewrite's trees, with the markers that its own plugins would give them. */
final class GradleSources {
    private final Path root;
    private final ExecutionContext context;
    private final Map<Path, SourceFile> files = new LinkedHashMap<>();

    private GradleSources(Path root, ExecutionContext context) {
        this.root = root;
        this.context = context;
    }

    /** @param settings the settings script, described like a project without sources */
    static List<SourceFile> read(
            Path root, ProjectModel settings, List<ProjectModel> projects, ExecutionContext context)
            throws IOException {
        GradleSources sources = new GradleSources(root, context);
        sources.addText(Path.of(settings.script()), facts(settings));
        sources.addText(root.resolve("gradle/libs.versions.toml"));
        for (ProjectModel project : projects) {
            JavaProject module = new JavaProject(Tree.randomId(), project.path(), null);
            sources.addText(Path.of(project.script()), module, facts(project));
            for (SourceSet sourceSet : project.sourceSets()) {
                sources.add(sourceSet, module);
            }
        }
        return withStyles(sources.files.values());
    }

    private static GradleFacts facts(ProjectModel project) {
        List<SourceSet> sourceSets = project.sourceSets();
        return new GradleFacts(
                Tree.randomId(),
                project.repositories(),
                project.library(),
                sourceSets.stream()
                        .flatMap(sourceSet -> sourceSet.arguments().stream())
                        .toList(),
                sourceSets.stream().mapToInt(SourceSet::compiler).min().orElse(Integer.MAX_VALUE));
    }

    private void add(SourceSet sourceSet, JavaProject module) throws IOException {
        List<Path> classpath = sourceSet.classpath().stream()
                .map(Path::of)
                .filter(Files::exists)
                .toList();
        String release = Integer.toString(sourceSet.release());
        List<Marker> markers = List.of(
                module,
                JavaSourceSet.build(sourceSet.name(), classpath),
                new JavaVersion(Tree.randomId(), Integer.toString(sourceSet.compiler()), "", release, release));
        ExecutionContext inEncoding =
                ParsingExecutionContextView.view(context).setCharset(Charset.forName(sourceSet.encoding()));
        List<Path> java = sourceSet.java().stream()
                .map(Path::of)
                .filter(path -> !path.endsWith("module-info.java"))
                .toList();
        JavaParser.fromJavaVersion()
                .classpath(classpath)
                .build()
                .parse(java, root, inEncoding)
                .forEach(file -> put(file, markers));
        for (String path : sourceSet.foreign()) {
            addText(Path.of(path), module);
        }
    }

    /** A file that does not exist counts as empty. This charset gives back the bytes that it read, in any encoding. */
    private void addText(Path path, Marker... markers) throws IOException {
        put(
                PlainText.builder()
                        .sourcePath(root.relativize(path))
                        .charsetName(StandardCharsets.ISO_8859_1.name())
                        .text(Files.isRegularFile(path) ? Files.readString(path, StandardCharsets.ISO_8859_1) : "")
                        .build(),
                List.of(markers));
    }

    private void put(SourceFile file, List<Marker> markers) {
        files.putIfAbsent(
                file.getSourcePath(),
                file.withMarkers(
                        Markers.build(ListUtils.concatAll(file.getMarkers().getMarkers(), markers))));
    }

    /** New imports go where the project's style has them. */
    private static List<SourceFile> withStyles(Collection<SourceFile> files) {
        Autodetect.Detector detector = Autodetect.detector();
        files.forEach(detector::sample);
        NamedStyles styles = detector.build();
        return files.stream()
                .map(file -> file instanceof J.CompilationUnit
                        ? file.<SourceFile>withMarkers(file.getMarkers().add(styles))
                        : file)
                .toList();
    }
}
