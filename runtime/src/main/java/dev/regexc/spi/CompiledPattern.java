package dev.regexc.spi;

import dev.regexc.Match;
import dev.regexc.MatchCursor;
import dev.regexc.RegexMatcher;
import dev.regexc.internal.Nullable;
import dev.regexc.internal.legacy.Format2;
import dev.regexc.internal.legacy.OldPacked;
import dev.regexc.internal.match.Cursor;
import dev.regexc.internal.search.Engines;
import dev.regexc.internal.search.JdkEngine;
import dev.regexc.internal.table.Layout;
import dev.regexc.internal.table.Packed;
import java.io.ObjectStreamField;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A declared pattern. Until its first use it only points at string constants. A generated class that is itself the
 * matcher of one pattern extends this class, and is its own holder.
 */
public class CompiledPattern extends PatternHolder implements RegexMatcher {
    private static final long serialVersionUID = 1;

    @SuppressWarnings("unused") // Serialization reads it.
    private static final ObjectStreamField[] serialPersistentFields = {};

    /** Null if it is its own holder. Not every library can serialize a cycle. */
    private final @Nullable PatternHolder holder;

    final transient @Nullable CompiledPattern previous;

    private final String pattern;
    private final int flags;
    private final String groupNames;
    private final String header;

    /** Made on first use. Threads may race to set these: any copy will do, and each is held by final fields. */
    private transient @Nullable Engines engines;

    private transient @Nullable Map<String, Integer> namedGroups;

    /**
     * Declares one of a holder's patterns, while the holder's class is initialized.
     *
     * @param holder has its tables
     * @param groupNames the names of its groups, in order and separated by commas; empty for a group without one
     * @param header its packed header, or in format 2 its program; empty if it runs on {@code java.util.regex}
     */
    public CompiledPattern(PatternHolder holder, String pattern, int flags, String groupNames, String header) {
        this(0, holder, pattern, flags, groupNames, header);
    }

    /**
     * Declares a pattern that holds its own tables.
     *
     * @param format the version of their format
     * @param groupNames the names of its groups, in order and separated by commas; empty for a group without one
     * @param header its packed header, or in format 2 its program; empty if it runs on {@code java.util.regex}
     * @throws IllegalStateException if the format is newer than this runtime
     */
    protected CompiledPattern(int format, String pattern, int flags, String groupNames, String header) {
        this(format, null, pattern, flags, groupNames, header);
    }

    @SuppressWarnings("this-escape")
    private CompiledPattern(
            int format, @Nullable PatternHolder holder, String pattern, int flags, String groupNames, String header) {
        super(format);
        this.holder = holder;
        this.pattern = pattern;
        this.flags = flags;
        this.groupNames = groupNames;
        this.header = header;
        previous = holder().latest;
        holder().latest = this;
    }

    /** For a serialization library, which then sets the fields. */
    @SuppressWarnings("unused")
    private CompiledPattern() {
        this(0, "", 0, "", "");
    }

    final PatternHolder holder() {
        return holder == null ? this : holder;
    }

    final Engines engines() {
        Engines known = engines;
        if (known == null) {
            known = load();
            engines = known;
        }
        return known;
    }

    final void replaceEngines(Engines better) {
        engines = better;
    }

    Engines load() {
        HeldParts parts = new HeldParts();
        if (header.isEmpty()) {
            return JdkEngine.compile(pattern, flags, parts);
        }
        return holder().format < Layout.FORMAT
                ? Format2.engines(OldPacked.unpack(header), new OldParts())
                : new Engines(Packed.ints(Packed.unpack(header)), parts);
    }

    @Override
    public boolean matches(CharSequence text) {
        return engines().matches(text);
    }

    @Override
    public boolean lookingAt(CharSequence text) {
        return engines().lookingAt(text);
    }

    @Override
    public boolean find(CharSequence text) {
        return engines().find(text);
    }

    @Override
    public MatchCursor cursor(CharSequence text) {
        return Cursor.of(this, engines(), text);
    }

    @Override
    public Optional<Match> match(CharSequence text) {
        MatchCursor cursor = cursor(text);
        return cursor.matches() ? Optional.of(cursor.toMatchResult()) : Optional.empty();
    }

    @Override
    public Optional<Match> findFirst(CharSequence text) {
        return findFirst(text, 0);
    }

    @Override
    public Optional<Match> findFirst(CharSequence text, int from) {
        MatchCursor cursor = cursor(text);
        return cursor.find(from) ? Optional.of(cursor.toMatchResult()) : Optional.empty();
    }

    @Override
    public Stream<Match> findAll(CharSequence text) {
        return ((Cursor) cursor(text)).remaining();
    }

    @Override
    public String replaceAll(CharSequence text, String replacement) {
        return cursor(text).replaceAll(replacement);
    }

    @Override
    public String replaceAll(CharSequence text, Function<? super Match, String> replacer) {
        return cursor(text).replaceAll(replacer);
    }

    @Override
    public String replaceFirst(CharSequence text, String replacement) {
        return cursor(text).replaceFirst(replacement);
    }

    @Override
    public String replaceFirst(CharSequence text, Function<? super Match, String> replacer) {
        return cursor(text).replaceFirst(replacer);
    }

    @Override
    public String[] split(CharSequence text) {
        return split(text, 0);
    }

    @Override
    public String[] split(CharSequence text, int limit) {
        return ((Cursor) cursor(text)).split(limit);
    }

    @Override
    public Predicate<String> asPredicate() {
        return this::find;
    }

    @Override
    public Predicate<String> asMatchPredicate() {
        return this::matches;
    }

    @Override
    public String pattern() {
        return pattern;
    }

    @Override
    public int flags() {
        return flags;
    }

    @Override
    public int groupCount() {
        return engines().slots / 2 - 1;
    }

    @Override
    public Map<String, Integer> namedGroups() {
        Map<String, Integer> known = namedGroups;
        if (known == null) {
            Map<String, Integer> numbers = new LinkedHashMap<>();
            String[] names = groupNames.split(",", -1);
            for (int i = 0; i < names.length; i++) {
                numbers.put(names[i], i + 1);
            }
            numbers.remove("");
            known = Collections.unmodifiableMap(numbers);
            namedGroups = known;
        }
        return known;
    }

    /** {@return the pattern} */
    @Override
    public String toString() {
        return pattern;
    }

    /** It is private, so a generated subclass is written as a holder. */
    private Object writeReplace() {
        return new PatternReference(this);
    }

    private final class HeldParts implements IntFunction<char[]> {
        @Override
        public char[] apply(int number) {
            return Packed.unpack(holder().table(CompiledPattern.this, number));
        }
    }

    private final class OldParts implements IntFunction<int[]> {
        @Override
        public int[] apply(int number) {
            return OldPacked.unpack(holder().table(CompiledPattern.this, number));
        }
    }
}
