package dev.regexc.rewrite.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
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
    static final int MIN_JAVA = 17;
    static final String MAIN = "main";

    private final Map<JavaProject, BuildFile> builds = new HashMap<>();
    private final Map<Path, Need> needs = new HashMap<>();
    private final Map<String, SortedSet<String>> withoutBuild = new TreeMap<>();
    private final ModuleDescriptors descriptors;

    private record Need(BuildFile build, SortedSet<String> sourceSets) {}

    /**
     * Finds each module's build file.
     *
     * @param files all the files of the project
     * @param context knows the local Maven repository
     */
    public BuildMigration(List<SourceFile> files, ExecutionContext context) {
        descriptors = new ModuleDescriptors(files);
        ClassPathProcessors processors = new ClassPathProcessors(files, context);
        for (SourceFile file : files) {
            moduleOf(file).ifPresent(module -> {
                Optional<MavenResolutionResult> model = file.getMarkers().findFirst(MavenResolutionResult.class);
                if (file instanceof Xml.Document pom && model.isPresent()) {
                    builds.merge(module, new MavenPom(pom, model.get(), processors), BuildMigration::outer);
                } else if (GradleScript.isOne(file)) {
                    builds.merge(module, new GradleScript(file), BuildMigration::outer);
                }
            });
        }
    }

    /** {@return why a source cannot depend on regexc} */
    public Optional<String> obstacle(J.CompilationUnit source) {
        return source.getMarkers()
                .findFirst(JavaVersion.class)
                .map(version -> Math.min(version.getMajorVersion(), version.getMajorReleaseVersion()))
                .filter(version -> version > 0 && version < MIN_JAVA)
                .map(BuildMigration::tooOld)
                .or(() -> moduleOf(source).map(builds::get).flatMap(BuildFile::obstacle));
    }

    /** Plans the changes that the given sources need, now that they use regexc. */
    public void provideFor(List<J.CompilationUnit> sources) {
        for (J.CompilationUnit source : sources) {
            Optional<JavaProject> module = moduleOf(source);
            module.map(builds::get)
                    .map(build -> needs.computeIfAbsent(
                                    build.file().getSourcePath(), path -> new Need(build, new TreeSet<>()))
                            .sourceSets())
                    .orElseGet(() -> withoutBuild.computeIfAbsent(
                            module.map(JavaProject::getProjectName).orElse("the project"), name -> new TreeSet<>()))
                    .add(sourceSetOf(source));
            descriptors.provideFor(source);
        }
    }

    /** Edits a file that is no Java source. */
    public SourceFile edit(SourceFile file) {
        Need need = needs.get(file.getSourcePath());
        return need == null ? descriptors.edit(file) : need.build().addRegexc(file, need.sourceSets());
    }

    /** {@return the changed files that OpenRewrite did not read} */
    public List<SourceFile> unparsedFiles() {
        return descriptors.unparsed();
    }

    /** {@return the lines that tell the user what to add where no build file was found} */
    public List<String> advice() {
        List<String> lines = new ArrayList<>();
        withoutBuild.forEach((String module, Set<String> sourceSets) -> {
            lines.add("Found no build file to edit for " + module + ". Add these dependencies, in Gradle's words:");
            GradleScript.dependencies(sourceSets, '"', true).forEach(line -> lines.add("  " + line));
        });
        return lines;
    }

    static String tooOld(int version) {
        return "its module is built for Java " + version + ", and regexc needs " + MIN_JAVA;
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
