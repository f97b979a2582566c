package dev.regexc.rewrite.build;

import dev.regexc.rewrite.source.SourceMigration.Change;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.openrewrite.ExecutionContext;
import org.openrewrite.SourceFile;
import org.openrewrite.java.marker.JavaProject;
import org.openrewrite.java.marker.JavaSourceSet;
import org.openrewrite.java.marker.JavaVersion;
import org.openrewrite.java.tree.J;
import org.openrewrite.maven.tree.MavenResolutionResult;
import org.openrewrite.xml.tree.Xml;

/** The changes to the build files and module descriptors of a project. */
public final class BuildMigration {
    static final String MAIN = "main";
    static final String TEST = "test";

    /** The oldest Java that regexc runs on, and the oldest that runs its processor and its main runtime. */
    private static final int OLDEST_JAVA = 8;

    static final int MODERN_JAVA = 17;

    private final Map<JavaProject, BuildFile> builds = new HashMap<>();
    private final Map<BuildFile, Need> needs = new LinkedHashMap<>();
    private final Map<String, Need> withoutBuild = new TreeMap<>();
    private final List<SourceFile> files;
    private final ModuleDescriptors descriptors;
    private final GradleBuild gradle;

    /**
     * Finds each module's build file.
     *
     * @param files all the files of the project
     * @param context knows the local Maven repository
     */
    public BuildMigration(List<SourceFile> files, ExecutionContext context) {
        this.files = files;
        descriptors = new ModuleDescriptors(files);
        gradle = new GradleBuild(files);
        ClassPathProcessors processors = new ClassPathProcessors(files, context);
        for (SourceFile file : files) {
            moduleOf(file).ifPresent(module -> {
                Optional<MavenResolutionResult> model = file.getMarkers().findFirst(MavenResolutionResult.class);
                if (file instanceof Xml.Document pom && model.isPresent()) {
                    builds.merge(module, new MavenPom(pom, model.get(), processors), BuildMigration::outer);
                } else if (GradleScript.isOne(file)) {
                    builds.merge(module, new GradleScript(file, gradle.hasCatalog()), BuildMigration::outer);
                }
            });
        }
    }

    /** {@return why a source cannot depend on regexc} */
    public Optional<String> obstacle(J.CompilationUnit source) {
        return javaVersion(source)
                .filter(version -> version < OLDEST_JAVA)
                .map(version -> "its module is built for Java " + version + ", and regexc needs " + OLDEST_JAVA)
                .or(() -> buildOf(source).flatMap(BuildFile::obstacle));
    }

    /** {@return whether some sources are all built for a Java that runs the main runtime and the compiler} */
    public boolean isModern(List<J.CompilationUnit> sources) {
        return sources.stream().allMatch(source -> javaVersion(source).orElse(OLDEST_JAVA) >= MODERN_JAVA);
    }

    /** Plans the changes that the given sources need, now that they use regexc. */
    public void provideFor(List<Change> changes) {
        // The two runtimes have the same classes, so one build must not mix them.
        Artifact runtime = isModern(changes.stream().map(Change::source).toList())
                ? Artifact.RUNTIME
                : Artifact.RUNTIME_FOR_JAVA_8;
        for (Change change : changes) {
            J.CompilationUnit source = change.source();
            Need need = buildOf(source)
                    .map(build -> needs.computeIfAbsent(build, key -> new Need(runtime)))
                    .orElseGet(() -> withoutBuild.computeIfAbsent(
                            moduleOf(source).map(JavaProject::getProjectName).orElse("the project"),
                            name -> new Need(runtime)));
            need.withRuntime().add(sourceSetOf(source));
            if (change.hasPatterns()) {
                need.withProcessor().add(sourceSetOf(source));
            }
            if (change.needsCompiler()) {
                need.withCompiler().add(sourceSetOf(source));
            }
            descriptors.provideFor(source, change.changesApi(), change.needsCompiler());
        }
        List<BuildFile> withChangedTests = needs.keySet().stream()
                .filter(build ->
                        Objects.requireNonNull(needs.get(build)).withRuntime().contains(TEST))
                .toList();
        for (BuildFile provider : withChangedTests) {
            boolean compiles =
                    Objects.requireNonNull(needs.get(provider)).withCompiler().contains(TEST);
            builds.values().stream()
                    .filter(build -> build.usesTestsOf(provider))
                    .forEach(build -> {
                        Need need = needs.computeIfAbsent(build, key -> new Need(runtime));
                        need.withRuntime().add(TEST);
                        need.withCompiler().addAll(compiles ? List.of(TEST) : List.of());
                    });
        }
        if (needs.keySet().stream().anyMatch(GradleScript.class::isInstance)) {
            gradle.provide(
                    changes.stream().anyMatch(Change::needsCompiler)
                            ? List.of(runtime, Artifact.COMPILER, Artifact.PROCESSOR)
                            : List.of(runtime, Artifact.PROCESSOR));
        }
    }

    /** Edits a file that is no Java source. */
    public SourceFile edit(SourceFile file) {
        SourceFile edited = needs.entrySet().stream()
                .filter(module -> module.getKey().file().getSourcePath().equals(file.getSourcePath()))
                .map(module -> module.getKey().addRegexc(file, module.getValue()))
                .findFirst()
                .orElseGet(() -> descriptors.edit(file));
        return gradle.edit(edited);
    }

    /** {@return the changed files that OpenRewrite did not read} */
    public List<SourceFile> unparsedFiles() {
        return descriptors.unparsed();
    }

    /** {@return the lines that tell the user what is left to do} */
    public List<String> advice() {
        List<String> lines = new ArrayList<>();
        withoutBuild.forEach((module, need) -> {
            lines.add("Found no build file to edit for " + module + ". Add these dependencies, in Gradle's words:");
            GradleScript.dependencies(need, "implementation")
                    .forEach(line -> lines.add("  %s(\"%s\")".formatted(line.getKey(), line.getValue())));
        });
        if (!needs.isEmpty()) {
            boolean addsCompiler = needs.values().stream()
                    .anyMatch(need -> !need.withCompiler().isEmpty());
            lines.addAll(DeclaredRuntimes.conflicts(files, addsCompiler));
        }
        needs.keySet().stream()
                .flatMap(build -> build.formatter().stream())
                .distinct()
                .forEach(command ->
                        lines.add("This build checks the format of its sources. If that check fails, run: " + command));
        return lines;
    }

    private Optional<BuildFile> buildOf(SourceFile source) {
        return moduleOf(source).map(builds::get);
    }

    /** OpenRewrite's marker misses the settings of executions, and a build file may not tell at all. So the lower counts. */
    private Optional<Integer> javaVersion(SourceFile source) {
        IntStream marked = source.getMarkers().findFirst(JavaVersion.class).stream()
                .flatMapToInt(version -> IntStream.of(version.getMajorVersion(), version.getMajorReleaseVersion()))
                .filter(version -> version > 0);
        OptionalInt written = buildOf(source).map(BuildFile::javaVersion).orElse(OptionalInt.empty());
        return IntStream.concat(marked, written.stream()).boxed().min(Comparator.naturalOrder());
    }

    static String sourceSetOf(SourceFile source) {
        return source.getMarkers()
                .findFirst(JavaSourceSet.class)
                .map(JavaSourceSet::getName)
                .orElse(MAIN);
    }

    static Optional<JavaProject> moduleOf(SourceFile file) {
        return file.getMarkers().findFirst(JavaProject.class);
    }

    /** A module may hold other builds, as samples or as data for its tests. */
    private static BuildFile outer(BuildFile one, BuildFile other) {
        int order = Integer.compare(
                one.file().getSourcePath().getNameCount(),
                other.file().getSourcePath().getNameCount());
        return order < 0 || (order == 0 && one instanceof MavenPom) ? one : other;
    }
}
