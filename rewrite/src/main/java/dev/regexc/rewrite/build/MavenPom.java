package dev.regexc.rewrite.build;

import static dev.regexc.rewrite.build.CompilerSettings.ARGUMENTS;
import static dev.regexc.rewrite.build.CompilerSettings.NAMES;
import static dev.regexc.rewrite.build.CompilerSettings.PATHS;
import static dev.regexc.rewrite.build.CompilerSettings.PROC_NONE;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openrewrite.SourceFile;
import org.openrewrite.maven.tree.Dependency;
import org.openrewrite.maven.tree.MavenResolutionResult;
import org.openrewrite.xml.tree.Xml;

/** The POM of one module. Its parents stay as they are, since their other modules may not need regexc. */
record MavenPom(Xml.Document file, MavenResolutionResult model, ClassPathProcessors processors) implements BuildFile {
    private static final String PROCESSOR_CLASS = "dev.regexc.processor.RegexProcessor";
    private static final String NO_PROCESSING_LINT = "-Xlint:-processing";

    /** The versions that ignore a processor path. Maven 3.8 takes one of them unless it is told otherwise. */
    private static final String OLD_PLUGINS = "2\\..*|3\\.[0-4](\\..*)?";

    private static final String PLUGIN_VERSION = "3.16.0";

    @Override
    public Optional<String> obstacle() {
        CompilerSettings settings = new CompilerSettings(model.getPom());
        List<String> arguments = settings.arguments();
        OptionalInt java = settings.javaVersion();
        if (java.isPresent() && java.getAsInt() < BuildMigration.MIN_JAVA) {
            return Optional.of(BuildMigration.tooOld(java.getAsInt()));
        } else if (java.isEmpty()) {
            return Optional.of("its module sets no Java version, and regexc needs " + BuildMigration.MIN_JAVA);
        } else if (settings.needsProcessingOff() && !hasProcessor(settings)) {
            return Optional.of("its build turns annotation processing off");
        } else if (arguments.stream().anyMatch(argument -> argument.matches("--?processor.*"))) {
            return Optional.of("its build names its processors in compiler arguments");
        }
        return settings.values("compilerId").stream()
                .filter(compiler -> !compiler.startsWith("javac"))
                .findFirst()
                .map(compiler -> "its module is compiled by " + compiler + ", not javac");
    }

    @Override
    public SourceFile addRegexc(SourceFile current, Set<String> sourceSets) {
        if (!(current instanceof Xml.Document document)) {
            return current;
        }
        PomEditor pom = new PomEditor(document);
        addRuntime(pom, !sourceSets.contains(BuildMigration.MAIN));
        CompilerSettings settings = new CompilerSettings(model.getPom());
        if (!hasProcessor(settings)) {
            addProcessor(pom, settings);
        }
        return pom.document();
    }

    private static boolean hasProcessor(CompilerSettings settings) {
        return settings.values(PATHS).contains(Artifact.PROCESSOR.name());
    }

    private void addRuntime(PomEditor pom, boolean forTestsOnly) {
        Optional<Dependency> present = model.getPom().getRequestedDependencies().stream()
                .filter(dependency -> Artifact.RUNTIME.name().equals(dependency.getArtifactId()))
                .findFirst();
        if (present.isEmpty()) {
            pom.addDependency(Artifact.RUNTIME, forTestsOnly);
        } else if (!forTestsOnly && "test".equals(present.get().getScope())) {
            pom.removeDependency(Artifact.RUNTIME);
            pom.addDependency(Artifact.RUNTIME, false);
        }
    }

    private void addProcessor(PomEditor pom, CompilerSettings settings) {
        if (settings.version().filter(version -> !version.matches(OLD_PLUGINS)).isEmpty()) {
            pom.setCompilerVersion(PLUGIN_VERSION);
        }
        // With a processor path, the processors on the class path stay off without these.
        if (settings.values("proc").contains("none")) {
            pom.override("proc", List.of());
        }
        if (settings.arguments().contains(PROC_NONE)) {
            pom.override(
                    ARGUMENTS,
                    settings.pluginValues(ARGUMENTS).stream()
                            .filter(argument -> !argument.equals(PROC_NONE))
                            .toList());
        }
        // A first processor path turns off the processors on the class path, so it must name them.
        List<Artifact> displaced =
                settings.has(PATHS) || settings.hasProcessingOff() ? List.of() : processors.of(model);
        String ours = paths(Stream.of(Artifact.PROCESSOR));
        pom.extend(PATHS, ours, Optional.of(paths(displaced.stream()) + ours), settings.executionsWith(PATHS));

        String name = "<annotationProcessor>" + PROCESSOR_CLASS + "</annotationProcessor>";
        pom.extend(NAMES, name, Optional.of(name).filter(item -> settings.has(NAMES)), settings.executionsWith(NAMES));

        if (warnsOfUnclaimedAnnotations(settings.arguments())) {
            String argument = "<arg>" + NO_PROCESSING_LINT + "</arg>";
            pom.extend(ARGUMENTS, argument, Optional.of(argument), settings.executionsWith(ARGUMENTS));
        }
    }

    /** Once any processor runs, this lint warns of each annotation that none claims, which fails under -Werror. */
    private static boolean warnsOfUnclaimedAnnotations(List<String> arguments) {
        return arguments.stream().anyMatch(argument -> argument.matches("-Xlint(:(.*,)?(all|processing)(,.*)?)?"))
                && arguments.stream().noneMatch(argument -> argument.matches("-Xlint:(.*,)?-processing(,.*)?"));
    }

    private static String paths(Stream<Artifact> artifacts) {
        return artifacts.map(artifact -> "<path>" + artifact.xml() + "</path>").collect(Collectors.joining());
    }
}
