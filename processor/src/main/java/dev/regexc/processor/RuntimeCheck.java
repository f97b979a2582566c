package dev.regexc.processor;

import dev.regexc.processor.model.Problem;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/**
 * Finds a build for an old Java that has the runtime for Java 17. javac accepts that, and the program then fails on its
 * users' JVM.
 */
final class RuntimeCheck {
    private RuntimeCheck() {}

    /** @param place the type to report the problem on */
    static Optional<Problem> of(ProcessingEnvironment environment, TypeElement place) {
        SourceVersion version = environment.getSourceVersion();
        if (version.compareTo(SourceVersion.RELEASE_17) >= 0 || !hasRuntimeFor17(environment)) {
            return Optional.empty();
        }
        String message = """
                regexc-runtime needs Java 17, but this code is compiled for Java %s
                Depend on dev.regexc:regexc-runtime-java8 in its place.""".formatted(version.name().replace("RELEASE_", ""));
        // From Java 14 on, such a build passed with regexc 0.2.0, and ran on Java 17.
        boolean passed = version.compareTo(SourceVersion.RELEASE_14) >= 0;
        return Optional.of(
                new Problem(passed ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR, message, place, null, null));
    }

    /** The two runtimes differ only in this class. */
    private static boolean hasRuntimeFor17(ProcessingEnvironment environment) {
        TypeElement lexeme = environment.getElementUtils().getTypeElement("dev.regexc.Lexeme");
        return lexeme != null && lexeme.getSuperclass().toString().equals("java.lang.Record");
    }
}
