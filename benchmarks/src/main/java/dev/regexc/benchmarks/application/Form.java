package dev.regexc.benchmarks.application;

import dev.regexc.benchmarks.harness.Source;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.compiler.format.JavaText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The ways in which an application declares its patterns. */
public enum Form {
    /** Calls of {@code Pattern.compile}. */
    JDK,
    /** Methods of an interface that return a {@code RegexMatcher}, five to a type. */
    INTERFACES,
    /** Static fields, five to a type. Their class would be loaded with {@code Pattern}s too, so no side pays for it. */
    FIELDS,
    /** An annotated interface for each pattern. */
    TYPES;

    private static final int PATTERNS_IN_A_TYPE = 5;

    /** The Java expression for a pattern's matcher. */
    String reference(Expression expression, int index) {
        return switch (this) {
            case JDK -> "Pattern.compile(" + JavaText.literal(expression.pattern()) + ", " + expression.flags() + ")";
            case INTERFACES -> owner(index) + "Matcher.INSTANCE.p" + index + "()";
            case FIELDS -> owner(index) + "Regexes.P" + index;
            case TYPES -> Source.matcherName(expression) + ".INSTANCE";
        };
    }

    List<Source> sources(List<Expression> expressions) {
        if (this == TYPES) {
            return expressions.stream().map(Source::regexInterface).toList();
        }
        Map<String, String> members = new LinkedHashMap<>();
        for (int i = 0; i < expressions.size(); i++) {
            String member = this == FIELDS
                    ? "static final dev.regexc.RegexMatcher P" + i + " = " + reference(expressions.get(i), i) + ";\n"
                    : "dev.regexc.RegexMatcher p" + i + "();\n";
            members.merge(owner(i), Source.annotation(expressions.get(i), true) + member, String::concat);
        }
        String keyword = this == FIELDS ? "class " : "interface ";
        return members.keySet().stream()
                .map(name -> new Source(name, keyword + name + " {\n" + members.get(name) + "}\n"))
                .toList();
    }

    private static String owner(int index) {
        return "Part" + index / PATTERNS_IN_A_TYPE;
    }
}
