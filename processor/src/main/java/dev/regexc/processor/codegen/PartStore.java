package dev.regexc.processor.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.regexc.compiler.format.JavaText;
import dev.regexc.compiler.format.Packer;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;

/**
 * The parts of a generated class's patterns. The small ones that ordinary calls need stand in the class itself, so that a
 * first call loads no other. The rest stand in nested classes, which the JVM loads when one of them is needed.
 */
final class PartStore {
    /** A part of more packed chars would slow the loading of patterns that do not use it. */
    private static final int MAX_SMALL = 2048;

    /** The cases of one switch over the numbers of parts. */
    private static final class Shelf {
        private static final int MAX_SIZE = 1 << 17;
        private static final int MAX_PARTS = 1024;

        final CodeBlock.Builder cases = CodeBlock.builder();
        int lastNumber;
        private int parts;
        private int size;

        boolean isFull() {
            return size > MAX_SIZE || parts == MAX_PARTS;
        }

        void add(int number, String description, String packed) {
            cases.add("// $L\n", JavaText.comment(description))
                    .addStatement("case $L: return $L", number, Strings.text(packed));
            lastNumber = number;
            parts++;
            size += packed.length();
        }

        CodeBlock lookUp(CodeBlock otherwise) {
            return parts == 0
                    ? otherwise
                    : CodeBlock.of("switch (number) {\n$>$Ldefault: break;\n$<}\n$L", cases.build(), otherwise);
        }
    }

    private final Shelf own = new Shelf();
    private final List<Shelf> nested = new ArrayList<>();
    private final Map<CharBuffer, Integer> numbers = new HashMap<>();

    /** Returns the part's number. Equal parts share one. */
    int add(String description, char[] part, boolean usual) {
        return numbers.computeIfAbsent(CharBuffer.wrap(part), unseen -> {
            String packed = Packer.pack(part);
            Shelf shelf = usual && packed.length() <= MAX_SMALL && !own.isFull() ? own : nestedShelf();
            shelf.add(numbers.size() + 1, description, packed);
            return numbers.size() + 1;
        });
    }

    private Shelf nestedShelf() {
        if (nested.isEmpty() || nested.get(nested.size() - 1).isFull()) {
            nested.add(new Shelf());
        }
        return nested.get(nested.size() - 1);
    }

    /**
     * Gives a class the method that serves the parts, and the nested classes behind that.
     *
     * @param names gives a free name for each nested class
     */
    void addTo(TypeSpec.Builder type, Supplier<ClassName> names) {
        CodeBlock missing = CodeBlock.of("throw new $T(number);\n", AssertionError.class);
        CodeBlock.Builder elsewhere = CodeBlock.builder();
        for (Shelf shelf : nested) {
            ClassName name = names.get();
            elsewhere.addStatement("if (number <= $L) return $T.table(number)", shelf.lastNumber, name);
            type.addType(TypeSpec.classBuilder(name)
                    .addJavadoc(
                            "The tables that are large or seldom needed. This class is loaded when one of them is.\n")
                    .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                    .addMethod(MethodSpec.methodBuilder("table")
                            .addJavadoc("{@return a packed table}\n\n@param number its number in a pattern's header\n")
                            .addModifiers(Modifier.STATIC)
                            .returns(String.class)
                            .addParameter(int.class, "number")
                            .addCode(shelf.lookUp(missing))
                            .build())
                    .build());
        }
        if (!numbers.isEmpty()) {
            type.addMethod(EnumClass.override("table", ClassName.get(String.class))
                    .addParameter(PatternEmitter.PATTERN, "pattern")
                    .addParameter(int.class, "number")
                    .addCode(own.lookUp(elsewhere.add(missing).build()))
                    .build());
        }
    }
}
