package dev.regexc.cli.text;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The flags of {@link Pattern}, with their inline letters. */
public enum Flag {
    UNIX_LINES(Pattern.UNIX_LINES, "d"),
    CASE_INSENSITIVE(Pattern.CASE_INSENSITIVE, "i"),
    COMMENTS(Pattern.COMMENTS, "x"),
    MULTILINE(Pattern.MULTILINE, "m"),
    LITERAL(Pattern.LITERAL, ""),
    DOTALL(Pattern.DOTALL, "s"),
    UNICODE_CASE(Pattern.UNICODE_CASE, "u"),
    CANON_EQ(Pattern.CANON_EQ, "c"),
    UNICODE_CHARACTER_CLASS(Pattern.UNICODE_CHARACTER_CLASS, "U");

    private final int bit;
    private final String letter;

    Flag(int bit, String letter) {
        this.bit = bit;
        this.letter = letter;
    }

    public static List<Flag> in(int bits) {
        return Arrays.stream(values()).filter(flag -> (bits & flag.bit) != 0).toList();
    }

    /** Such as {@code CASE_INSENSITIVE | MULTILINE}. */
    public static String names(int flags) {
        return in(flags).stream().map(Flag::name).collect(Collectors.joining(" | "));
    }

    /** Reads {@code im}, {@code CASE_INSENSITIVE,MULTILINE} or {@code 10}. */
    public static final class Converter implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            int bits = 0;
            for (String word : text.replace("Pattern.", "").split("[,|\\s]+", -1)) {
                bits |= bitsOf(word);
            }
            return bits;
        }

        private static int bitsOf(String word) {
            if (word.matches("\\d{1,3}") && Integer.parseInt(word) < 1 << values().length) {
                return Integer.parseInt(word);
            }
            int bits = 0;
            int letters = 0;
            for (Flag flag : values()) {
                if (flag.name().equalsIgnoreCase(word)) {
                    return flag.bit;
                }
                if (!flag.letter.isEmpty() && word.contains(flag.letter)) {
                    bits |= flag.bit;
                    letters++;
                }
            }
            if (letters < word.length()) {
                throw new TypeConversionException("'" + word + "' is not a flag. Use letters out of idmsuxU, a number,"
                        + " or names out of " + Arrays.toString(values()) + ".");
            }
            return bits;
        }
    }
}
