package dev.regexc.rewrite.build;

import java.util.List;
import java.util.Optional;

/** What the arguments that a build hands to javac mean for a new annotation processor. */
final class JavacArguments {
    static final String PROC_NONE = "-proc:none";
    static final String NO_PROCESSING_LINT = "-Xlint:-processing";
    static final String PROCESSING_OFF = "its build turns annotation processing off";

    private JavacArguments() {}

    static Optional<String> obstacle(List<String> arguments) {
        if (arguments.contains(PROC_NONE)) {
            return Optional.of(PROCESSING_OFF);
        }
        return arguments.stream()
                .filter(argument -> argument.matches("--?processor.*"))
                .findFirst()
                .map(argument -> "its build names its processors in compiler arguments");
    }

    /** Once any processor runs, this lint warns of each annotation that none claims, which fails under -Werror. */
    static boolean warnOfUnclaimedAnnotations(List<String> arguments) {
        return arguments.stream().anyMatch(argument -> argument.matches("-Xlint(:(.*,)?(all|processing)(,.*)?)?"))
                && arguments.stream()
                        .noneMatch(argument -> argument.matches("(-Xlint:)?(.*,)?(?<=[:,])-processing(,.*)?"));
    }
}
