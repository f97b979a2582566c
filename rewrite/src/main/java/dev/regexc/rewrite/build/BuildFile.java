package dev.regexc.rewrite.build;

import java.util.Optional;
import java.util.OptionalInt;
import org.openrewrite.SourceFile;

/** The file that tells how one module is built. */
sealed interface BuildFile permits MavenPom, GradleScript {
    SourceFile file();

    /** Why the module cannot use regexc. */
    Optional<String> obstacle();

    /** The lowest Java version that the file builds for, if it tells. */
    OptionalInt javaVersion();

    /** Whether the module runs the test classes of another, whose own dependencies it does not get. */
    boolean usesTestsOf(BuildFile other);

    /** The command that formats the sources, if the build checks their format. */
    Optional<String> formatter();

    /** Adds the runtime and the processor, to the file as it is now. */
    SourceFile addRegexc(SourceFile current, Need need);
}
