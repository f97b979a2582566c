package dev.regexc.processor.codegen;

import com.palantir.javapoet.MethodSpec;
import dev.regexc.processor.syntax.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Writes the tests and the scans for sets of chars. The paths of one class share them, so that no loop stands twice. */
final class CharTests {
    private static final CodePointSet ASCII = CodePointSet.range(0, Byte.MAX_VALUE);

    /** A set with more ranges in ASCII is tested by a bit mask, which takes fewer branches. */
    private static final int MAX_COMPARED = 2;

    private final List<MethodSpec> methods = new ArrayList<>();
    private final Map<CodePointSet, String> tests = new HashMap<>();
    private final Map<CodePointSet, String> scans = new HashMap<>();

    List<MethodSpec> methods() {
        return methods;
    }

    /** A condition on a char, in which the char's expression stands once. */
    String test(CodePointSet chars, String expression) {
        CodePointSet others = CodePointSet.BMP.minus(chars);
        if (chars.size() == 1 || others.size() == 1) {
            return expression
                    + (chars.size() == 1 ? " == " + literal(chars.first(0)) : " != " + literal(others.first(0)));
        }
        return tests.computeIfAbsent(chars, this::addTest) + "(" + expression + ")";
    }

    /** The name of a method that takes a text, an index and a limit, and gives the index after the chars of a set. */
    String scan(CodePointSet chars) {
        return scans.computeIfAbsent(chars, this::addScan);
    }

    private String addTest(CodePointSet chars) {
        String name = "is" + name(chars, tests.size());
        methods.add(MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(boolean.class)
                .addParameter(char.class, "c")
                .addStatement("return $L", condition(chars))
                .build());
        return name;
    }

    private String addScan(CodePointSet chars) {
        String name = "skip" + name(chars, scans.size());
        String test = test(chars, "text.charAt(i)");
        MethodSpec.Builder method = MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(int.class)
                .addParameter(CharSequence.class, "text")
                .addParameter(int.class, "from")
                .addParameter(int.class, "limit");
        CodePointSet others = CodePointSet.BMP.minus(chars);
        if (others.size() == 1) {
            // It has no branch for each char, but cannot stop before the end of the text.
            method.beginControlFlow("if (text instanceof $T && limit == text.length())", String.class)
                    .addStatement("int stop = (($T) text).indexOf($L, from)", String.class, literal(others.first(0)))
                    .addStatement("return stop < 0 ? limit : stop")
                    .endControlFlow();
        }
        methods.add(method.addStatement("int i = from")
                .beginControlFlow("while (i < limit && $L)", test)
                .addStatement("i++")
                .endControlFlow()
                .addStatement("return i")
                .build());
        return name;
    }

    private static String name(CodePointSet chars, int number) {
        CodePointSet digits = CodePointSet.range('0', '9');
        CodePointSet letters = CodePointSet.range('a', 'z').union(CodePointSet.range('A', 'Z'));
        CodePointSet spaces = CodePointSet.range('\t', '\r').union(CodePointSet.of(' '));
        return Map.of(
                        digits,
                        "Digit",
                        letters,
                        "Letter",
                        letters.union(digits).union(CodePointSet.of('_')),
                        "WordChar",
                        spaces,
                        "Space",
                        CodePointSet.BMP.minus(spaces),
                        "NonSpace")
                .getOrDefault(chars, "InSet" + (number + 1));
    }

    private static String condition(CodePointSet chars) {
        if (chars.contains(Character.MAX_VALUE)) {
            CodePointSet others = CodePointSet.BMP.minus(chars);
            return others.isEmpty() ? "true" : "!(" + condition(others) + ")";
        }
        List<String> terms = new ArrayList<>();
        CodePointSet compared = chars;
        if (chars.intersect(ASCII).rangeCount() > MAX_COMPARED) {
            terms.add(mask(chars));
            compared = chars.minus(ASCII);
        }
        for (int range = 0; range < compared.rangeCount(); range++) {
            int first = compared.first(range);
            int last = compared.last(range);
            terms.add(
                    first == last
                            ? "c == " + literal(first)
                            : "(char) (c - %s) <= %s - %s".formatted(literal(first), literal(last), literal(first)));
        }
        return terms.isEmpty() ? "false" : String.join(" || ", terms);
    }

    private static String mask(CodePointSet chars) {
        long[] words = new long[2];
        for (int c = 0; c <= Byte.MAX_VALUE; c++) {
            words[c / Long.SIZE] |= chars.contains(c) ? 1L << c : 0;
        }
        if (words[1] == 0) {
            return "(c < 64 && (0x%xL >>> c & 1) != 0)".formatted(words[0]);
        }
        return "(c < 128 && ((0x%xL ^ (0x%xL & -(c >> 6))) >>> c & 1) != 0)".formatted(words[0], words[0] ^ words[1]);
    }

    static String literal(int c) {
        if (c == '\'' || c == '\\') {
            return "'\\" + (char) c + "'";
        }
        return c >= ' ' && c <= '~' ? "'" + (char) c + "'" : "0x%X".formatted(c);
    }
}
