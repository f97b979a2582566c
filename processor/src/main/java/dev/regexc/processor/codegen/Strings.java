package dev.regexc.processor.codegen;

import com.palantir.javapoet.CodeBlock;
import dev.regexc.compiler.format.JavaText;
import dev.regexc.compiler.format.Packer;
import java.util.ArrayList;
import java.util.List;

/** Writes strings of any length as Java expressions. */
final class Strings {
    private static final int LINE = 90;

    /** A constant may have 65,535 bytes, and a char may take three. */
    private static final int MAX_CONSTANT = 240 * LINE;

    private Strings() {}

    static CodeBlock packed(int[] values) {
        return text(Packer.pack(Packer.halves(values)));
    }

    static CodeBlock text(String text) {
        if (text.length() <= MAX_CONSTANT) {
            return constant(text);
        }
        List<CodeBlock> constants = new ArrayList<>();
        for (int start = 0; start < text.length(); start += MAX_CONSTANT) {
            constants.add(constant(text.substring(start, Math.min(text.length(), start + MAX_CONSTANT))));
        }
        return CodeBlock.of("$T.join(\"\",\n$L)", String.class, CodeBlock.join(constants, ",\n"));
    }

    private static CodeBlock constant(String text) {
        List<String> lines = new ArrayList<>();
        for (int start = 0; start == 0 || start < text.length(); start += LINE) {
            lines.add(JavaText.literal(text.substring(start, Math.min(text.length(), start + LINE))));
        }
        return CodeBlock.of("$L", String.join("\n    + ", lines));
    }
}
