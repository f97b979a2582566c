package dev.regexc.benchmarks.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.compiler.format.JavaText;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A source file with one type in {@link #PACKAGE}. */
public record Source(String name, String declaration) {
    public static final String PACKAGE = "measured";

    public static String annotation(Expression expression, boolean allowBacktracking) {
        return "@dev.regexc.Regex(value = %s, flags = %s, allowBacktracking = %s)\n"
                .formatted(JavaText.literal(expression.pattern()), expression.flags(), allowBacktracking);
    }

    /** The interface that a user would write for a pattern. Its name depends on nothing else. */
    public static Source regexInterface(Expression expression) {
        String annotation = annotation(expression, true);
        String name = "P"
                + Long.toHexString(
                        UUID.nameUUIDFromBytes(annotation.getBytes(UTF_8)).getLeastSignificantBits());
        return new Source(name, annotation + "public interface " + name + " {}\n");
    }

    /** The simple name of the class that is generated for that interface. */
    public static String matcherName(Expression expression) {
        return regexInterface(expression).name + "Matcher";
    }

    /** The enum {@code Rules} with a constant for each pattern, after any annotation of its own. */
    public static Source regexEnum(String annotation, List<Expression> members) {
        return new Source(
                "Rules",
                IntStream.range(0, members.size())
                        .mapToObj(i -> annotation(members.get(i), false) + "M" + i)
                        .collect(Collectors.joining(",\n", annotation + "\npublic enum Rules {\n", "\n}\n")));
    }
}
