package dev.regexc.rewrite.build;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.openrewrite.SourceFile;
import org.openrewrite.maven.tree.Dependency;
import org.openrewrite.maven.tree.MavenResolutionResult;
import org.openrewrite.maven.tree.ResolvedPom;
import org.openrewrite.maven.tree.Version;
import org.openrewrite.quark.Quark;

/**
 * Finds the runtimes that a build declares already, and that do not suit the moved code. The recipe leaves such a
 * declaration to the user, since its version may come from a parent or a property that other builds share.
 */
final class DeclaredRuntimes {
    private static final Pattern GRADLE_FILE = Pattern.compile(".*\\.(?:gradle|gradle\\.kts|versions\\.toml)");

    private DeclaredRuntimes() {}

    /** {@return a line of advice for each} */
    static List<String> conflicts(List<SourceFile> files, boolean addsCompiler) {
        List<String> lines = new ArrayList<>();
        for (SourceFile file : files) {
            List<Artifact> declared = file.getMarkers()
                    .findFirst(MavenResolutionResult.class)
                    .map(model -> runtimesIn(model.getPom()))
                    .orElseGet(() -> runtimesInGradle(file));
            for (Artifact runtime : declared) {
                if (addsCompiler && runtime.name().equals(Artifact.RUNTIME_FOR_JAVA_8.name())) {
                    lines.add(
                            "%s declares %s. Replace it with %s, which regexc-compiler needs and which has the same classes."
                                    .formatted(file.getSourcePath(), runtime.name(), Artifact.RUNTIME));
                } else if (new Version(runtime.version()).compareTo(new Version(Artifact.RUNTIME.version())) < 0) {
                    lines.add(
                            "%s declares %s. Set its version and that of regexc-processor to %s, which the moved code needs."
                                    .formatted(file.getSourcePath(), runtime, Artifact.RUNTIME.version()));
                }
            }
        }
        return lines;
    }

    private static List<Artifact> runtimesIn(ResolvedPom pom) {
        return pom.getRequestedDependencies().stream()
                .filter(dependency -> dependency.getArtifactId().startsWith(Artifact.RUNTIME.name()))
                .map(dependency -> new Artifact(
                        Artifact.RUNTIME.group(), dependency.getArtifactId(), versionOf(dependency, pom), ""))
                .toList();
    }

    /** A range or an unknown property cannot be compared, and is taken to allow this version. */
    private static String versionOf(Dependency dependency, ResolvedPom pom) {
        String version = dependency.getVersion() == null
                ? pom.getManagedVersion(Artifact.RUNTIME.group(), dependency.getArtifactId(), null, null)
                : pom.getValue(dependency.getVersion());
        return version != null && version.matches("\\d.*") ? version : Artifact.RUNTIME.version();
    }

    /** Gradle takes the newest of the versions that are asked for, so only the name matters there. */
    private static List<Artifact> runtimesInGradle(SourceFile file) {
        boolean declares = !(file instanceof Quark)
                && GRADLE_FILE.matcher(file.getSourcePath().toString()).matches()
                && file.printAll().contains(Artifact.RUNTIME_FOR_JAVA_8.name());
        return declares ? List.of(Artifact.RUNTIME_FOR_JAVA_8) : List.of();
    }
}
