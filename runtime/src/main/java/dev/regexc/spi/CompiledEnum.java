package dev.regexc.spi;

import dev.regexc.RegexMatcher;
import dev.regexc.internal.Nullable;

/**
 * What generated sets and lexers share: an enum with patterns on its constants. The enum is not touched before the first
 * call, so that its own initializer may name the generated class.
 *
 * @param <E> the enum
 */
public abstract class CompiledEnum<E extends Enum<E>> extends PatternHolder {
    private static final long serialVersionUID = 1;
    private transient volatile E @Nullable [] kinds;

    CompiledEnum(int format) {
        super(format);
    }

    /** {@return the constants of the enum} */
    protected abstract E[] constants();

    /**
     * {@return a pattern, or null if there is none of that number}
     *
     * @param number the ordinal of a constant. A lexer's skip rule comes after all of those.
     */
    protected abstract @Nullable RegexMatcher member(int number);

    /**
     * {@return the pattern of a constant}
     *
     * @throws IllegalArgumentException if it has none
     */
    @SuppressWarnings("EnumOrdinal") // The subclass is generated anew whenever the enum is compiled.
    public final RegexMatcher matcher(E constant) {
        return pattern(constant.ordinal());
    }

    final RegexMatcher pattern(int number) {
        RegexMatcher member = member(number);
        if (member == null) {
            throw new IllegalArgumentException(kinds()[number].name() + " has no @Regex");
        }
        return member;
    }

    final E[] kinds() {
        E[] known = kinds;
        if (known == null) {
            known = constants();
            kinds = known;
        }
        return known;
    }
}
