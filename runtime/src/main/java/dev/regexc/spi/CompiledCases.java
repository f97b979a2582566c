package dev.regexc.spi;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.many.Sieve;
import java.util.Optional;

/**
 * The superclass of the class for a sealed interface. One pass tells which cases to try, as it does for a set.
 *
 * @param <T> the interface
 */
public abstract class CompiledCases<T> extends PatternHolder {
    private static final long serialVersionUID = 1;

    /** Made on first use. Threads may race to set it: any copy will do, and each holds only final fields. */
    private transient @Nullable Sieve sieve;

    /**
     * Creates a parser.
     *
     * @param format the version of the format of its table
     */
    protected CompiledCases(int format) {
        super(format);
    }

    /** {@return the packed sieve} */
    protected abstract String sieve();

    /**
     * {@return the whole text as one of the records, if it matches that one}
     *
     * @param number the place of the case in their order
     */
    protected abstract Optional<? extends T> parseCase(int number, CharSequence text);

    /**
     * {@return the first case that matches the whole text}
     *
     * @throws dev.regexc.ConversionException if a group of that case cannot be converted
     */
    public final Optional<T> parse(CharSequence text) {
        Sieve known = sieve;
        if (known == null) {
            known = new Sieve(sieveTable(sieve()));
            sieve = known;
        }
        long[] marks = known.marks(text);
        for (int number = 0; (number = known.candidate(marks, number)) >= 0; number++) {
            Optional<? extends T> parsed = parseCase(number, text);
            if (parsed.isPresent()) {
                return Optional.of(parsed.get());
            }
        }
        return Optional.empty();
    }
}
