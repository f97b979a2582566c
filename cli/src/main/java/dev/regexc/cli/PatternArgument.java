package dev.regexc.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Refuses a pattern that the JVM could not decode, which would otherwise silently become another pattern. */
final class PatternArgument implements ITypeConverter<String> {
    private static final char REPLACEMENT_CHARACTER = '\uFFFD';

    @Override
    public String convert(String pattern) {
        if (pattern.indexOf(REPLACEMENT_CHARACTER) >= 0) {
            throw new TypeConversionException("the pattern has a character that this locale cannot decode."
                    + " Use a UTF-8 locale (LC_ALL=C.UTF-8), or write the character as an escape such as \\x{E9}.");
        }
        return pattern;
    }
}
