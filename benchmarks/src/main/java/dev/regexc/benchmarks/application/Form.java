package dev.regexc.benchmarks.application;

import dev.regexc.benchmarks.javac.Source;
import dev.regexc.benchmarks.workload.Expression;
import java.util.ArrayList;
import java.util.List;

/** The ways in which an application declares its patterns, five to a type. */
public enum Form {
    /** Methods of an interface that return a {@code RegexMatcher}. */
    INTERFACES {
        @Override
        String type(String name, String members) {
            return "interface " + name + " {\n" + members + "}\n";
        }

        @Override
        String member(int index) {
            return "dev.regexc.RegexMatcher p" + index + "();\n";
        }

        @Override
        String reference(int index) {
            return owner(index) + "Matcher.INSTANCE.p" + index + "()";
        }
    },

    /** Static fields. Their class would be loaded with {@code Pattern}s too, so neither side is charged for it. */
    FIELDS {
        @Override
        String type(String name, String members) {
            return "class " + name + " {\n" + members + "}\n";
        }

        @Override
        String member(int index) {
            return "static final dev.regexc.RegexMatcher P" + index + " = " + reference(index) + ";\n";
        }

        @Override
        String reference(int index) {
            return owner(index) + "Regexes.P" + index;
        }
    };

    private static final int PATTERNS_IN_A_TYPE = 5;

    abstract String type(String name, String members);

    abstract String member(int index);

    /** The Java expression for a pattern's matcher. */
    abstract String reference(int index);

    List<Source> sources(List<Expression> expressions) {
        List<Source> sources = new ArrayList<>();
        for (int first = 0; first < expressions.size(); first += PATTERNS_IN_A_TYPE) {
            StringBuilder members = new StringBuilder();
            for (int i = first; i < Math.min(expressions.size(), first + PATTERNS_IN_A_TYPE); i++) {
                members.append(Source.annotation(expressions.get(i), true)).append(member(i));
            }
            sources.add(new Source(owner(first), type(owner(first), members.toString())));
        }
        return sources;
    }

    private static String owner(int index) {
        return "Part" + index / PATTERNS_IN_A_TYPE;
    }
}
