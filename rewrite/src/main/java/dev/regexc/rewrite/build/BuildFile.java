package dev.regexc.rewrite.build;

import java.util.Optional;
import java.util.Set;
import org.openrewrite.SourceFile;

/** The file that tells how one module is built. */
sealed interface BuildFile permits MavenPom, GradleScript {
    SourceFile file();

    /** Why the module cannot use regexc. */
    Optional<String> obstacle();

    /** Adds the runtime and the processor for the named source sets, to the file as it is now. */
    SourceFile addRegexc(SourceFile current, Set<String> sourceSets);
}
