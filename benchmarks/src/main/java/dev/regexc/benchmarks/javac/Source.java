package dev.regexc.benchmarks.javac;

import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.processor.codegen.JavaText;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import javax.tools.SimpleJavaFileObject;

/** A source file in memory, with one type in {@link #PACKAGE}. */
public final class Source extends SimpleJavaFileObject {
    public static final String PACKAGE = "measured";

    private final String code;

    public Source(String typeName, String declaration) {
        super(URI.create("memory:///" + PACKAGE + "/" + typeName + ".java"), Kind.SOURCE);
        code = "package " + PACKAGE + ";\n" + declaration;
    }

    /** The interface that a user would write for a pattern. */
    public static Source regexInterface(Expression expression, boolean allowBacktracking) {
        String name = interfaceName(expression);
        return new Source(
                name,
                "@dev.regexc.Regex(value = " + JavaText.literal(expression.pattern()) + ", flags = "
                        + expression.flags() + ", allowBacktracking = " + allowBacktracking + ")\npublic interface "
                        + name + " {}\n");
    }

    /** The simple name of the class generated for a pattern. It depends on nothing else, so any JVM can work it out. */
    public static String matcherName(Expression expression) {
        return interfaceName(expression) + "Matcher";
    }

    private static String interfaceName(Expression expression) {
        byte[] key = (expression.flags() + JavaText.literal(expression.pattern())).getBytes(StandardCharsets.US_ASCII);
        return "P" + Long.toHexString(UUID.nameUUIDFromBytes(key).getLeastSignificantBits());
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return code;
    }
}
