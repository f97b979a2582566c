package dev.regexc.processor.codegen;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes tables as compressed string constants, in the format that the runtime's {@code Packed.unpack} describes. */
final class Packer {
    private static final int MIN_REPEAT = 3;
    private static final int MAX_TRIES = 16;
    private static final int LINE = 90;

    /** A constant may have 65,535 bytes, and a char may take three. */
    private static final int MAX_CONSTANT = 240 * LINE;

    private Packer() {}

    /** An expression for the packed values. */
    static CodeBlock literal(int[] values) {
        return text(pack(values));
    }

    /** An expression for a string of any length. */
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

    /** Greedy LZ77, with a chain of the earlier places for each hash of three values. */
    static String pack(int[] values) {
        StringBuilder out = new StringBuilder();
        write(values.length, out);
        int[] latest = new int[Integer.highestOneBit(values.length + 1)];
        int[] earlier = new int[values.length];
        Arrays.fill(latest, -1);
        for (int at = 0, written = 0; at < values.length; at++) {
            earlier[at] = -1;
            if (at + MIN_REPEAT <= values.length) {
                int hash = (((values[at] * 961 + values[at + 1] * 31 + values[at + 2]) * 0x9E3779B1) >>> 8)
                        % latest.length;
                earlier[at] = latest[hash];
                latest[hash] = at;
            }
            if (at == written) {
                written += writeNext(values, at, earlier, out);
            }
        }
        return out.toString();
    }

    /** Returns how many values it wrote. */
    private static int writeNext(int[] values, int at, int[] earlier, StringBuilder out) {
        int longest = 0;
        int distance = 0;
        for (int from = earlier[at], tries = 0; from >= 0 && tries < MAX_TRIES; from = earlier[from], tries++) {
            int length = Arrays.mismatch(values, from, values.length, values, at, values.length);
            if (length > longest) {
                longest = length;
                distance = at - from;
            }
        }
        if (longest < MIN_REPEAT) {
            write(2 * Integer.toUnsignedLong(values[at]), out);
            return 1;
        }
        write(2L * longest + 1, out);
        write(distance, out);
        return longest;
    }

    private static void write(long number, StringBuilder out) {
        int position = out.length();
        out.append((char) ('?' + number % 64));
        for (long rest = number / 64; rest > 0; rest /= 28) {
            out.insert(position, (char) ('#' + rest % 28));
        }
    }
}
