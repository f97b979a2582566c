package dev.regexc.spi;

import dev.regexc.RegexSet;
import dev.regexc.internal.Nullable;
import dev.regexc.internal.many.Sieve;
import java.io.ObjectStreamField;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * The superclass of generated sets.
 *
 * @param <E> the enum
 */
public abstract class CompiledSet<E extends Enum<E>> extends CompiledEnum<E> implements RegexSet<E> {
    private static final long serialVersionUID = 1;

    @SuppressWarnings("unused") // Serialization reads it.
    private static final ObjectStreamField[] serialPersistentFields = {};

    /** Made on first use. Threads may race to set these: any copy will do, and each holds only final fields. */
    private transient @Nullable Sieve search;

    private transient @Nullable Sieve whole;

    private final boolean hasWhole;

    /**
     * Creates a set.
     *
     * @param format the version of the format of its tables
     * @param hasWhole whether it has a table for whole texts. If not, a search narrows those down too.
     */
    protected CompiledSet(int format, boolean hasWhole) {
        super(format);
        this.hasWhole = hasWhole;
    }

    /**
     * {@return a packed sieve}
     *
     * @param whole whether that for whole texts is wanted, rather than that for a search
     */
    protected abstract String sieve(boolean whole);

    @Override
    public final Optional<E> firstMatching(CharSequence text) {
        return first(text, true);
    }

    @Override
    public final Set<E> allMatching(CharSequence text) {
        return all(text, true);
    }

    @Override
    public final Optional<E> firstOccurring(CharSequence text) {
        return first(text, false);
    }

    @Override
    public final Set<E> allOccurring(CharSequence text) {
        return all(text, false);
    }

    private Optional<E> first(CharSequence text, boolean asWhole) {
        Sieve sieve = sieveFor(asWhole);
        int member = next(sieve, sieve.marks(text), 0, text, asWhole);
        return member < 0 ? Optional.empty() : Optional.of(kinds()[member]);
    }

    private Set<E> all(CharSequence text, boolean asWhole) {
        Sieve sieve = sieveFor(asWhole);
        long[] marks = sieve.marks(text);
        E[] kinds = kinds();
        Set<E> found = EnumSet.noneOf(kinds[0].getDeclaringClass());
        for (int member = -1; (member = next(sieve, marks, member + 1, text, asWhole)) >= 0; ) {
            found.add(kinds[member]);
        }
        return found;
    }

    /** The first member from a number on that matches or occurs, or -1. */
    private int next(Sieve sieve, long[] marks, int from, CharSequence text, boolean asWhole) {
        for (int member = from; (member = sieve.candidate(marks, member)) >= 0; member++) {
            if ((sieve.proves(member) && (hasWhole || !asWhole))
                    || (asWhole
                            ? pattern(member).matches(text)
                            : pattern(member).find(text))) {
                return member;
            }
        }
        return -1;
    }

    private Sieve sieveFor(boolean asWhole) {
        boolean ofWhole = asWhole && hasWhole;
        Sieve known = ofWhole ? whole : search;
        if (known == null) {
            known = new Sieve(sieveTable(sieve(ofWhole)));
            if (ofWhole) {
                whole = known;
            } else {
                search = known;
            }
        }
        return known;
    }
}
