package dev.regexc.benchmarks.javac;

import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.compiler.format.JavaText;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.SimpleJavaFileObject;

/** A source file in memory, with one type in {@link #PACKAGE}. */
public final class Source extends SimpleJavaFileObject {
    public static final String PACKAGE = "measured";

    private final String code;

    public Source(String typeName, String declaration) {
        this(uri(typeName), "package " + PACKAGE + ";\n" + declaration);
    }

    private Source(URI uri, String code) {
        super(uri, Kind.SOURCE);
        this.code = code;
    }

    private static URI uri(String typeName) {
        return URI.create("memory:///" + PACKAGE + "/" + typeName + ".java");
    }

    /** A source that a tool wrote into a folder. */
    public static Source generatedIn(Path folder, String typeName) throws IOException {
        return new Source(
                uri(typeName), Files.readString(folder.resolve(PACKAGE).resolve(typeName + ".java")));
    }

    /** The annotation that declares a pattern. */
    public static String annotation(Expression expression, boolean allowBacktracking) {
        return "@dev.regexc.Regex(value = " + JavaText.literal(expression.pattern()) + ", flags = " + expression.flags()
                + ", allowBacktracking = " + allowBacktracking + ")\n";
    }

    /** The interface that a user would write for a pattern. */
    public static Source regexInterface(Expression expression, boolean allowBacktracking) {
        String name = interfaceName(expression);
        return new Source(name, annotation(expression, allowBacktracking) + "public interface " + name + " {}\n");
    }

    /** A public enum with a constant for each pattern, after any annotation of its own. */
    public static Source regexEnum(String annotation, String name, List<Expression> members) {
        return new Source(
                name,
                IntStream.range(0, members.size())
                        .mapToObj(i -> annotation(members.get(i), false) + "M" + i)
                        .collect(Collectors.joining(",\n", annotation + "\npublic enum " + name + " {\n", "\n}\n")));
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
