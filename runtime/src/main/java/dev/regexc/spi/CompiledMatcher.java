package dev.regexc.spi;

import dev.regexc.Match;
import dev.regexc.MatchCursor;
import dev.regexc.RegexMatcher;
import dev.regexc.internal.Extent;
import dev.regexc.internal.Nullable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The superclass of generated matchers. A first call of a subclass's own {@code matches} loads nothing else from the
 * runtime but {@link Tables}, so keep this class from making the verifier load more.
 */
public abstract class CompiledMatcher implements RegexMatcher {
    /** The newest format of tables that this runtime reads. It reads all earlier ones too. */
    private static final int FORMAT = 1;

    private final String pattern;
    private final int flags;
    private final int groupCount;
    private final String groupNames;

    /** Made on first use. Threads may race to set these: any copy will do, and each is held by final fields. */
    @Nullable
    private Engine engine;

    @Nullable
    private Map<String, Integer> namedGroups;

    /**
     * Creates a matcher.
     *
     * @param format the version of the format of its tables
     * @param pattern the pattern
     * @param flags its flags
     * @param groupCount the number of its groups
     * @param groupNames their names, in order and separated by commas; empty for a group without one
     * @throws IllegalStateException if the format is newer than this runtime
     */
    protected CompiledMatcher(int format, String pattern, int flags, int groupCount, String groupNames) {
        if (format > FORMAT) {
            Engine.refuseNewerFormat(getClass());
        }
        this.pattern = pattern;
        this.flags = flags;
        this.groupCount = groupCount;
        this.groupNames = groupNames;
    }

    /** {@return a new engine for the pattern} */
    protected abstract Engine createEngine();

    private Engine engine() {
        Engine known = engine;
        if (known == null) {
            known = createEngine();
            engine = known;
        }
        return known;
    }

    @Override
    public boolean matches(CharSequence text) {
        return engine().test(text, Extent.WHOLE);
    }

    @Override
    public boolean lookingAt(CharSequence text) {
        return engine().test(text, Extent.PREFIX);
    }

    @Override
    public boolean find(CharSequence text) {
        return engine().test(text, Extent.SEARCH);
    }

    @Override
    public MatchCursor cursor(CharSequence text) {
        return engine().cursor(this).reset(text);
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
        return cursor(preferString(text)).replaceAll(replacement);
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
        return ((Cursor) cursor(preferString(text))).split(limit);
    }

    /** For a method that copies the whole text anyway. Strings have the faster loops. */
    private static CharSequence preferString(CharSequence text) {
        return text instanceof StringBuilder ? text.toString() : text;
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
        return groupCount;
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
}
