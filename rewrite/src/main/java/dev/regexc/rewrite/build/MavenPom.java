package dev.regexc.rewrite.build;

import static dev.regexc.rewrite.build.CompilerSettings.ARGUMENTS;
import static dev.regexc.rewrite.build.CompilerSettings.NAMES;
import static dev.regexc.rewrite.build.CompilerSettings.PATHS;
import static dev.regexc.rewrite.build.JavacArguments.NO_PROCESSING_LINT;
import static dev.regexc.rewrite.build.JavacArguments.PROC_NONE;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.openrewrite.SourceFile;
import org.openrewrite.maven.tree.Dependency;
import org.openrewrite.maven.tree.MavenResolutionResult;
import org.openrewrite.xml.tree.Xml;

/** The POM of one module. Its parents stay as they are, since their other modules may not need regexc. */
final class MavenPom implements BuildFile {
    private static final String PROCESSOR_CLASS = "dev.regexc.processor.RegexProcessor";

    /** The versions that ignore a processor path. Maven 3.8 takes one of them unless it is told otherwise. */
    private static final String OLD_PLUGINS = "2\\..*|3\\.[0-4](\\..*)?";

    private static final String PLUGIN_VERSION = "3.16.0";

    /** The plugins that may check the format of sources, each with the goal that applies it. */
    private static final Map<String, String> FORMATTERS = Map.of(
            "spotless-maven-plugin", "spotless:apply",
            "spring-javaformat-maven-plugin", "spring-javaformat:apply",
            "fmt-maven-plugin", "fmt:format",
            "formatter-maven-plugin", "formatter:format");

    private final Xml.Document file;
    private final MavenResolutionResult model;
    private final CompilerSettings settings;
    private final ClassPathProcessors processors;

    MavenPom(Xml.Document file, MavenResolutionResult model, ClassPathProcessors processors) {
        this.file = file;
        this.model = model;
        this.settings = new CompilerSettings(model);
        this.processors = processors;
    }

    @Override
    public SourceFile file() {
        return file;
    }

    @Override
    public Optional<String> obstacle() {
        if (settings.needsProcessingOff() && !hasProcessor()) {
            return Optional.of(JavacArguments.PROCESSING_OFF);
        }
        return JavacArguments.obstacle(argumentsBeside(PROC_NONE, settings.arguments()))
                .or(() -> settings.values("compilerId").stream()
                        .filter(compiler -> !compiler.startsWith("javac"))
                        .findFirst()
                        .map(compiler -> "its module is compiled by " + compiler + ", not javac"));
    }

    @Override
    public OptionalInt javaVersion() {
        return settings.javaVersion();
    }

    @Override
    public boolean usesTestsOf(BuildFile other) {
        return other instanceof MavenPom pom
                && model.getPom().getRequestedDependencies().stream()
                        .filter(dependency ->
                                "test-jar".equals(dependency.getType()) || "tests".equals(dependency.getClassifier()))
                        .anyMatch(dependency -> pom.model
                                .getPom()
                                .getArtifactId()
                                .equals(model.getPom().getValue(dependency.getArtifactId())));
    }

    @Override
    public Optional<String> formatter() {
        return model.getPom().getPlugins().stream()
                .flatMap(plugin -> Stream.ofNullable(FORMATTERS.get(plugin.getArtifactId())))
                .findFirst()
                .map("mvn "::concat);
    }

    @Override
    public SourceFile addRegexc(SourceFile current, Need need) {
        if (!(current instanceof Xml.Document document)) {
            return current;
        }
        PomEditor pom = new PomEditor(document);
        addLibrary(pom, need.runtime(), !need.withRuntime().contains(BuildMigration.MAIN));
        if (!need.withCompiler().isEmpty()) {
            addLibrary(pom, Artifact.COMPILER, !need.withCompiler().contains(BuildMigration.MAIN));
        }
        if (!need.withProcessor().isEmpty() && !hasProcessor()) {
            addProcessor(pom);
        }
        return pom.document();
    }

    private boolean hasProcessor() {
        return settings.values(PATHS).contains(Artifact.PROCESSOR.name())
                || dependency(Artifact.PROCESSOR.name()).isPresent();
    }

    private Optional<Dependency> dependency(String prefix) {
        return model.getPom().getRequestedDependencies().stream()
                .filter(dependency -> dependency.getArtifactId().startsWith(prefix))
                .findFirst();
    }

    private void addLibrary(PomEditor pom, Artifact library, boolean forTestsOnly) {
        Optional<Dependency> present = dependency(library.kind());
        if (present.isEmpty()) {
            pom.addDependency(library, forTestsOnly ? "test" : "");
        } else if (!forTestsOnly && "test".equals(present.get().getScope())) {
            pom.removeDependency(present.get().getArtifactId());
            pom.addDependency(library, "");
        }
    }

    private void addProcessor(PomEditor pom) {
        if (settings.version().filter(version -> !version.matches(OLD_PLUGINS)).isEmpty()) {
            pom.setCompilerVersion(PLUGIN_VERSION);
        }
        // With a processor path, the processors on the class path stay off without these.
        if (settings.values("proc").contains("none")) {
            pom.override("proc", List.of());
        }
        if (settings.arguments().contains(PROC_NONE)) {
            pom.override(ARGUMENTS, argumentsBeside(PROC_NONE, settings.pluginValues(ARGUMENTS)));
        }
        addToSearchedPath(pom);
        if (!settings.values(NAMES).isEmpty()) {
            extend(pom, NAMES, List.of("annotationProcessor", "processor"), PROCESSOR_CLASS, settings.has(NAMES));
        }
        if (JavacArguments.warnOfUnclaimedAnnotations(settings.arguments())) {
            // A list with items would take the place of a parent's list that is plain text.
            settings.text(ARGUMENTS).filter(text -> !pom.sets(ARGUMENTS)).ifPresent(text -> pom.set(ARGUMENTS, text));
            extend(pom, ARGUMENTS, List.of("arg", "compilerArg"), NO_PROCESSING_LINT, true);
        }
    }

    /**
     * A first processor path would turn off the processors on the class path. Naming them in it is not enough, since
     * they may need other jars from there, or come with a profile. So regexc joins them instead.
     */
    private void addToSearchedPath(PomEditor pom) {
        boolean joinsClassPath = !settings.has(PATHS) && !settings.hasProcessingOff() && processors.mayRunIn(model);
        if (joinsClassPath) {
            pom.addDependency(Artifact.PROCESSOR, "provided");
            // JDK 23 and later look for processors on the class path only if they are asked to.
            if (settings.values("proc").isEmpty()) {
                pom.set("proc", "full");
            }
        }
        extend(
                pom,
                PATHS,
                List.of("annotationProcessorPath", "path", "dependency"),
                Artifact.PROCESSOR.xml(),
                !joinsClassPath);
    }

    /**
     * Adds an item to one of the compiler's lists. Maven merges the lists of a parent, a profile and an execution by the
     * names of their items. Items of one name are merged in pairs, which would mix ours with the user's. An item whose
     * name no list uses is added to each of them, and changes nothing else.
     *
     * @param itemNames the names that IDEs know for its items
     * @param everywhere whether to create the list if there is none
     */
    private void extend(PomEditor pom, String list, List<String> itemNames, String value, boolean everywhere) {
        Set<String> used = new HashSet<>(settings.itemNames(list));
        used.addAll(pom.itemNames(list));
        String name = itemNames.stream()
                .filter(free -> !used.contains(free))
                .findFirst()
                .orElse("regexc");
        pom.extend(list, name, value, everywhere, settings.executionsWith(list, /* onlyOverriding= */ everywhere));
    }

    private static List<String> argumentsBeside(String unwanted, List<String> arguments) {
        return arguments.stream().filter(argument -> !argument.equals(unwanted)).toList();
    }
}
