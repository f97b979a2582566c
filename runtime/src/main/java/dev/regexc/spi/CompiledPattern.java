package dev.regexc.spi;

import dev.regexc.Match;
import dev.regexc.MatchCursor;
import dev.regexc.RegexMatcher;
import dev.regexc.internal.Nullable;
import dev.regexc.internal.engine.JdkStrategy;
import dev.regexc.internal.engine.Search;
import dev.regexc.internal.engine.Strategy;
import dev.regexc.internal.match.Cursor;
import dev.regexc.internal.table.Packed;
import dev.regexc.internal.table.Parts;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A declared pattern. Until its first use it only points at string constants. A generated class that is itself the
 * matcher of one pattern extends this class, and is its own holder.
 */
public class CompiledPattern extends PatternHolder implements RegexMatcher {
    private static final long serialVersionUID = 1;

    final transient PatternHolder holder;

    @Nullable
    final transient CompiledPattern previous;

    private final transient String pattern;
    private final transient int flags;
    private final transient String groupNames;
    private final transient String program;

    /** Made on first use. Threads may race to set these: any copy will do, and each is held by final fields. */
    @Nullable
    private transient Strategy strategy;

    @Nullable
    private transient Map<String, Integer> namedGroups;

    /**
     * Declares one of a holder's patterns, while the holder's class is initialized.
     *
     * @param holder has its tables
     * @param pattern the pattern
     * @param flags its flags
     * @param groupNames the names of its groups, in order and separated by commas; empty for a group without one
     * @param program its packed program; empty if it runs on {@code java.util.regex}
     */
    public CompiledPattern(PatternHolder holder, String pattern, int flags, String groupNames, String program) {
        this(0, holder, pattern, flags, groupNames, program);
    }

    /**
     * Declares a pattern that holds its own tables.
     *
     * @param format the version of their format
     * @param pattern the pattern
     * @param flags its flags
     * @param groupNames the names of its groups, in order and separated by commas; empty for a group without one
     * @param program its packed program; empty if it runs on {@code java.util.regex}
     * @throws IllegalStateException if the format is newer than this runtime
     */
    protected CompiledPattern(int format, String pattern, int flags, String groupNames, String program) {
        this(format, null, pattern, flags, groupNames, program);
    }

    @SuppressWarnings("this-escape")
    private CompiledPattern(
            int format, @Nullable PatternHolder holder, String pattern, int flags, String groupNames, String program) {
        super(format);
        this.holder = holder == null ? this : holder;
        this.pattern = pattern;
        this.flags = flags;
        this.groupNames = groupNames;
        this.program = program;
        previous = this.holder.latest;
        this.holder.latest = this;
    }

    final Strategy strategy() {
        Strategy known = strategy;
        if (known == null) {
            known = load();
            strategy = known;
        }
        return known;
    }

    Strategy load() {
        Parts parts = new HeldParts();
        return program.isEmpty() ? JdkStrategy.of(pattern, flags, parts) : new Strategy(Packed.unpack(program), parts);
    }

    @Override
    public boolean matches(CharSequence text) {
        return strategy().matches(text);
    }

    @Override
    public boolean lookingAt(CharSequence text) {
        return strategy().lookingAt(text);
    }

    @Override
    public boolean find(CharSequence text) {
        return strategy().find(text);
    }

    @Override
    public MatchCursor cursor(CharSequence text) {
        Search search = strategy().newSearch();
        search.reset(text, 0, text.length());
        return new Cursor(this, search);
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
        return strategy().slots / 2 - 1;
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

    private final class HeldParts implements Parts {
        @Override
        public int[] table(int number) {
            return Packed.unpack(holder.table(CompiledPattern.this, number));
        }

        @Override
        public int follow(int number, CharSequence text, int begin, int from, int end, int[] groups) {
            return holder.follow(CompiledPattern.this, number, text, begin, from, end, groups);
        }
    }
}
