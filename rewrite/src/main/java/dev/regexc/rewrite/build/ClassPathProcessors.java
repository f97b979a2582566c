package dev.regexc.rewrite.build;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.openrewrite.ExecutionContext;
import org.openrewrite.SourceFile;
import org.openrewrite.java.marker.JavaProject;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.TypeUtils;
import org.openrewrite.maven.MavenExecutionContextView;
import org.openrewrite.maven.tree.MavenResolutionResult;
import org.openrewrite.maven.tree.ResolvedPom;
import org.openrewrite.maven.tree.Scope;

/** Finds the dependencies that javac runs for as long as it has no processor path, by the services that they offer. */
final class ClassPathProcessors {
    private static final String SERVICES = "META-INF/services/";
    private static final String PROCESSOR = "javax.annotation.processing.Processor";
    private static final Set<String> OF_JAVAC = Set.of(PROCESSOR, "com.sun.source.util.Plugin");

    private final Set<String> modulesWithProcessors = new HashSet<>();
    private final ExecutionContext context;

    ClassPathProcessors(List<SourceFile> files, ExecutionContext context) {
        this.context = context;
        files.stream()
                .filter(ClassPathProcessors::declaresProcessor)
                .flatMap(file -> BuildMigration.moduleOf(file).map(JavaProject::getPublication).stream())
                .forEach(module -> modulesWithProcessors.add(module.getGroupId() + ":" + module.getArtifactId()));
    }

    /** Whether a module has a processor on its class path, or may have one under some profile. */
    boolean mayRunIn(MavenResolutionResult module) {
        return mayComeWithProfile(module)
                || Stream.of(Scope.Provided, Scope.Test)
                        .flatMap(scope -> module.getDependencies().getOrDefault(scope, List.of()).stream())
                        .map(jar -> new Artifact(
                                jar.getGroupId(),
                                jar.getArtifactId(),
                                jar.getVersion(),
                                Objects.requireNonNullElse(jar.getClassifier(), "")))
                        .distinct()
                        .anyMatch(artifact -> isProcessor(artifact).orElse(false));
    }

    /** Whether a profile of a module or of its parents in the build has a dependency that is, or may be, a processor. */
    private boolean mayComeWithProfile(MavenResolutionResult module) {
        ResolvedPom pom = module.getPom();
        return CompilerSettings.profiles(module)
                .flatMap(profile -> profile.getDependencies().stream())
                .filter(dependency -> !Set.of("runtime", "system").contains(String.valueOf(dependency.getScope())))
                .map(dependency -> Stream.of(
                                dependency.getGroupId(),
                                dependency.getArtifactId(),
                                dependency.getVersion(),
                                dependency.getClassifier())
                        .map(part -> Objects.requireNonNullElse(pom.getValue(part), ""))
                        .toList())
                .map(parts -> new Artifact(parts.get(0), parts.get(1), parts.get(2), parts.get(3)))
                .anyMatch(artifact -> isProcessor(artifact).orElse(true));
    }

    /** Tells nothing about a jar that has not been downloaded. A module of the reactor has no jar yet. */
    private Optional<Boolean> isProcessor(Artifact artifact) {
        if (modulesWithProcessors.contains(artifact.group() + ":" + artifact.name())) {
            return Optional.of(true);
        }
        try {
            Optional<Path> jar = jar(artifact);
            if (jar.isEmpty()) {
                return Optional.empty();
            }
            try (ZipFile zip = new ZipFile(jar.get().toFile())) {
                return Optional.of(OF_JAVAC.stream().anyMatch(service -> zip.getEntry(SERVICES + service) != null));
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot tell whether " + artifact + " has an annotation processor", e);
        }
    }

    /** Maven has just downloaded the class path. Where it chose another version than OpenRewrite, that one will do. */
    private Optional<Path> jar(Artifact artifact) throws IOException {
        Path versions = Path.of(URI.create(MavenExecutionContextView.view(context)
                        .getLocalRepository()
                        .getUri()))
                .resolve(artifact.group().replace('.', '/'))
                .resolve(artifact.name());
        if (!Files.isDirectory(versions)) {
            return Optional.empty();
        }
        String suffix = (artifact.classifier().isEmpty() ? "" : "-" + artifact.classifier()) + ".jar";
        try (Stream<Path> others = Files.list(versions)) {
            return Stream.concat(
                            Stream.of(versions.resolve(artifact.version())), others.sorted(Collections.reverseOrder()))
                    .map(folder -> folder.resolve(artifact.name() + "-" + folder.getFileName() + suffix))
                    .filter(Files::isRegularFile)
                    .findFirst();
        }
    }

    private static boolean declaresProcessor(SourceFile file) {
        return file instanceof J.CompilationUnit unit
                && BuildMigration.sourceSetOf(unit).equals(BuildMigration.MAIN)
                && unit.getClasses().stream().anyMatch(type -> TypeUtils.isAssignableTo(PROCESSOR, type.getType()));
    }
}
