package dev.regexc.rewrite.build;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.openrewrite.SourceFile;
import org.openrewrite.marker.Marker;

/**
 * What Gradle knows about the project of a build script, or about a settings script. The text of a script cannot tell
 * these things, since plugins and other scripts set them too.
 *
 * @param repositories the names of the repositories that are declared for it
 * @param isLibrary whether it has the plugin {@code java-library}
 * @param compilerArguments those of all its source sets
 * @param compilerVersion the version of the oldest JDK that compiles one of them
 */
public record GradleFacts(
        UUID id, List<String> repositories, boolean isLibrary, List<String> compilerArguments, int compilerVersion)
        implements Marker {
    static Optional<GradleFacts> of(SourceFile script) {
        return script.getMarkers().findFirst(GradleFacts.class);
    }

    @Override
    public UUID getId() {
        return id;
    }

    @Override
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The interface asks for this signature.
    public <M extends Marker> M withId(UUID newId) {
        return (M) new GradleFacts(newId, repositories, isLibrary, compilerArguments, compilerVersion);
    }
}
