package dev.regexc.processor.codegen;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.regexc.processor.plan.Step;
import dev.regexc.processor.syntax.Node;
import dev.regexc.processor.syntax.ParsedPattern;
import dev.regexc.processor.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Writes a pattern's likeliest path as a method that reads like the pattern, with a variable for each end of a group. */
final class PathEmitter {
    private static final int MAX_COMMENT = 80;

    private final ParsedPattern pattern;
    private final CharTests tests;
    private final CodeBlock.Builder code = CodeBlock.builder();

    /** For each group, the stem of its variables. */
    private final List<String> names = new ArrayList<>();

    private int locals;

    private PathEmitter(ParsedPattern pattern, CharTests tests) {
        this.pattern = pattern;
        this.tests = tests;
        // A group's own name has no underscore.
        IntStream.rangeClosed(0, pattern.groupCount()).forEach(group -> names.add("group_" + group));
        pattern.namedGroups().forEach((name, group) -> names.set(group, name));
    }

    /** A static method with the last five parameters of {@code PatternHolder.follow}. */
    static MethodSpec emit(String name, ParsedPattern pattern, List<Step> steps, CharTests tests) {
        PathEmitter emitter = new PathEmitter(pattern, tests);
        return withParameters(MethodSpec.methodBuilder(name))
                .addJavadoc("The likeliest path through <code>$L</code>.\n", JavaText.javadoc(pattern.text()))
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addCode(emitter.body(steps))
                .build();
    }

    static MethodSpec.Builder withParameters(MethodSpec.Builder method) {
        return method.returns(int.class)
                .addParameter(CharSequence.class, "text")
                .addParameter(int.class, "begin")
                .addParameter(int.class, "from")
                .addParameter(int.class, "end")
                .addParameter(int[].class, "groups");
    }

    private CodeBlock body(List<Step> steps) {
        for (String name : names.subList(1, names.size())) {
            code.addStatement("int $1LStart = -1, $1LEnd = -1", name);
        }
        code.addStatement("int i = from");
        steps.forEach(this::emit);
        for (int group = 1; group < names.size(); group++) {
            code.addStatement("groups[$L] = $LStart", 2 * group, names.get(group));
            code.addStatement("groups[$L] = $LEnd", 2 * group + 1, names.get(group));
        }
        return code.addStatement("return i").build();
    }

    private void emit(Step step) {
        if (step instanceof Step.Capture capture) {
            code.addStatement("$LStart = i", names.get(capture.group()));
            capture.body().forEach(this::emit);
            code.addStatement("$LEnd = i", names.get(capture.group()));
            return;
        }
        comment(step.span());
        if (step instanceof Step.Literal literal) {
            literal(literal.text());
        } else if (step instanceof Step.Scan scan) {
            scan(scan);
        } else if (step instanceof Step.Position position) {
            failIf(violation(position.kind()));
        } else if (step instanceof Step.Choice choice) {
            choice(choice);
        } else {
            loop((Step.Loop) step);
        }
    }

    private void comment(Span span) {
        int end = Math.max(span.start(), Math.min(span.end(), span.start() + MAX_COMMENT));
        String part = pattern.text().substring(span.start(), end) + (end < span.end() ? "..." : "");
        code.add("// $L\n", JavaText.comment(part));
    }

    private void failIf(String condition) {
        code.addStatement("if ($L) return ~i", condition);
    }

    private void literal(String text) {
        List<String> failures =
                new ArrayList<>(List.of(text.length() == 1 ? "i == end" : "end - i < " + text.length()));
        for (int k = 0; k < text.length(); k++) {
            failures.add(
                    "text.charAt(%s) != %s".formatted(k == 0 ? "i" : "i + " + k, CharTests.literal(text.charAt(k))));
        }
        failIf(String.join(" || ", failures));
        code.addStatement(text.length() == 1 ? "i++" : "i += " + text.length());
    }

    private void scan(Step.Scan scan) {
        if (scan.min() == 1 && scan.max() == 1) {
            failIf("i == end || !(" + tests.test(scan.chars(), "text.charAt(i)") + ")");
            code.addStatement("i++");
            return;
        }
        String start = "start" + ++locals;
        if (scan.min() > 0) {
            code.addStatement("int $L = i", start);
        }
        String limit =
                scan.max() == Node.Repeat.UNBOUNDED ? "end" : "end - i > %1$s ? i + %1$s : end".formatted(scan.max());
        code.addStatement("i = $L(text, i, $L)", tests.scan(scan.chars()), limit);
        if (scan.min() > 0) {
            failIf("i - " + start + " < " + scan.min());
        }
        if (scan.counts() && scan.min() < scan.max()) {
            code.addStatement("if (i < end && $T.isSurrogate(text.charAt(i))) return ~i", Character.class);
        }
    }

    /** It may also be true where the anchor holds in a rarer way, such as after a CR. */
    private static String violation(Node.Anchor.Kind kind) {
        return switch (kind) {
            case TEXT_START -> "i != begin";
            case LINE_START, UNIX_LINE_START -> "i == end || (i != begin && text.charAt(i - 1) != '\\n')";
            case LINE_END, UNIX_LINE_END ->
                "i != end && (text.charAt(i) != '\\n' || (i > 0 && text.charAt(i - 1) == '\\r'))";
            default -> "i != end";
        };
    }

    private String guard(Step.Branch branch) {
        return "i < end && " + tests.test(branch.guard(), "text.charAt(i)");
    }

    private void choice(Step.Choice choice) {
        code.beginControlFlow("if ($L)", guard(choice.branches().get(0)));
        choice.branches().get(0).steps().forEach(this::emit);
        for (Step.Branch branch : choice.branches().subList(1, choice.branches().size())) {
            code.nextControlFlow("else if ($L)", guard(branch));
            branch.steps().forEach(this::emit);
        }
        code.nextControlFlow("else");
        choice.otherwise().forEach(this::emit);
        code.endControlFlow();
    }

    private void loop(Step.Loop loop) {
        boolean bounded = loop.max() != Node.Repeat.UNBOUNDED;
        String count = "count" + ++locals;
        if (loop.min() == 0 && (loop.max() == 1 || !bounded)) {
            code.beginControlFlow("$L ($L)", bounded ? "if" : "while", guard(loop.body()));
        } else {
            code.addStatement("int $L = 0", count);
            String room = bounded ? count + " < " + loop.max() + " && " : "";
            code.beginControlFlow("for (; $L$L; $L++)", room, guard(loop.body()), count);
        }
        loop.body().steps().forEach(this::emit);
        code.endControlFlow();
        if (loop.min() > 0) {
            failIf(count + " < " + loop.min());
        }
    }
}
