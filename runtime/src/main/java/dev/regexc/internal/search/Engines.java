package dev.regexc.internal.search;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.backtrack.Anchors;
import dev.regexc.internal.dfa.Batcher;
import dev.regexc.internal.dfa.DenseDfa;
import dev.regexc.internal.dfa.LazyDfa;
import dev.regexc.internal.prefilter.Prefilter;
import dev.regexc.internal.table.Layout;
import dev.regexc.internal.table.Program;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/**
 * The shared side of a pattern's engines, each unpacked when it is first needed. It answers a yes-or-no question itself
 * if one pass of a DFA is enough, and leaves all else to a {@link Search}.
 *
 * <p>Threads may race to set its fields: any copy will do, and each keeps its tables in final fields.
 */
public final class Engines {
    /** A shorter text is quicker to read with the DFA than to set a prefilter up for. */
    static final int PREFILTER_LENGTH = 64;

    /** Twice the number of groups, with group 0. */
    public final int slots;

    final int registers;
    final int minLength;

    /** The pattern, if it needs {@code java.util.regex}. Then it has no other engine. */
    final @Nullable Pattern jdk;

    /** If better engines are still to come, this takes the length of each text, and returns the best that there are. */
    private final @Nullable IntFunction<Engines> successor;

    private final int maxLength;
    private final int traits;
    private final char requiredChar;
    private final int[] header;
    private final IntFunction<char[]> parts;

    /** By their fields in the header. */
    private final DenseDfa[] dfas;

    private @Nullable Prefilter prefilter;
    private @Nullable Batcher batcher;
    private @Nullable Program program;

    /** The lazy DFAs that no thread is using. There are never more than there were threads in them at once. */
    private @Nullable Queue<LazyDfa> lazyDfas;

    /** Whether the last of them to be used is worth using again. */
    boolean lazyDfaPays;

    private @Nullable SpareSearch spare;

    /** @param parts unpacks the part that has a number */
    public Engines(int[] header, IntFunction<char[]> parts) {
        this(header, parts, null, null);
    }

    public Engines(
            int[] header, IntFunction<char[]> parts, @Nullable IntFunction<Engines> successor, @Nullable Pattern jdk) {
        this.successor = successor;
        this.header = header;
        this.parts = parts;
        this.jdk = jdk;
        dfas = new DenseDfa[header.length > Layout.HEADER_SIZE ? header.length : Layout.SEARCH_DFA + 1];
        slots = header[Layout.SLOTS];
        registers = header[Layout.REGISTERS];
        minLength = header[Layout.MIN_LENGTH];
        maxLength = header[Layout.MAX_LENGTH];
        traits = header[Layout.TRAITS];
        requiredChar = (char) header[Layout.REQUIRED_CHAR];
    }

    public boolean matches(CharSequence text) {
        int end = text.length();
        return allowsLength(end) && test(Layout.WHOLE_DFA, text, end);
    }

    public boolean lookingAt(CharSequence text) {
        int end = text.length();
        return end >= minLength && test(Layout.PREFIX_DFA, text, end);
    }

    public boolean find(CharSequence text) {
        int end = text.length();
        if (has(Layout.ANCHORED)) {
            return lookingAt(text);
        }
        if (prefilters(end)) {
            return spare().test(Layout.SEARCH_DFA, text);
        }
        return !rulesOut(text, 0, end) && test(Layout.SEARCH_DFA, text, end);
    }

    private boolean test(int job, CharSequence text, int end) {
        if (jdk != null) {
            return JdkEngine.test(jdk, job, text);
        }
        DenseDfa dfa = dfa(job);
        int state = dfa == null ? forText(end).decideByFactors(job, text, 0, end, false) : dfa.decide(text, 0, end);
        return state == Layout.QUIT ? spare().test(job, text) : state == Layout.ACCEPT;
    }

    /**
     * The final state of the factors, which is QUIT if they cannot tell. They know whether the whole text matches, and on
     * a short text that often answers a question about a part.
     *
     * @param bounds whether ACCEPT also has to mean that the job's match is the whole text
     */
    int decideByFactors(int job, CharSequence text, int begin, int end, boolean bounds) {
        if (!isFactor(Layout.HEADER_SIZE)) {
            return Layout.QUIT;
        }
        boolean whole = job == Layout.WHOLE_DFA
                || (job == Layout.PREFIX_DFA
                        && has(Layout.ENDS_WITH_TEXT)
                        && (end == begin || !Anchors.isTerminator(text.charAt(end - 1))));
        if (!whole && end - begin >= PREFILTER_LENGTH) {
            return Layout.QUIT;
        }
        int state = whole || !bounds ? Layout.ACCEPT : Layout.QUIT;
        for (int factor = Layout.HEADER_SIZE; isFactor(factor); factor += Layout.EXTRA_SIZE) {
            if (Objects.requireNonNull(dfa(factor)).decide(text, begin, end) != Layout.ACCEPT) {
                if (whole
                        || (job == Layout.PREFIX_DFA && header[factor + Layout.EXTRA_ROLE] == Layout.LEADING_FACTOR)) {
                    return Layout.DEAD;
                }
                state = Layout.QUIT;
            }
        }
        return state;
    }

    private boolean isFactor(int field) {
        return field < header.length && header[field + Layout.EXTRA_ROLE] != Layout.LOOKAHEAD;
    }

    boolean hasLookaheadDfas() {
        return header.length > Layout.HEADER_SIZE && !isFactor(header.length - Layout.EXTRA_SIZE);
    }

    /** The engines to use for a text of some length. */
    Engines forText(int length) {
        return successor == null ? this : successor.apply(length);
    }

    boolean has(int trait) {
        return (traits & trait) != 0;
    }

    boolean allowsLength(int chars) {
        return chars >= minLength && chars <= maxLength;
    }

    boolean mayStartWith(char c) {
        return c >= Layout.ASCII || ((header[Layout.NEVER_FIRST + c / Integer.SIZE] >>> c) & 1) == 0;
    }

    /** Whether part of a text is too short for a match, or is in a short string that lacks a char that each contains. */
    boolean rulesOut(CharSequence text, int from, int end) {
        return end - from < minLength
                || (requiredChar != 0
                        && text instanceof String
                        && text.length() - from < PREFILTER_LENGTH
                        && ((String) text).indexOf(requiredChar, from) < 0);
    }

    /** Whether it has a prefilter that pays for so many chars. */
    boolean prefilters(int chars) {
        return chars >= PREFILTER_LENGTH && header[Layout.PREFILTER] != 0;
    }

    /** The first index that the pattern may look at, for a match that starts at or after another. */
    public int contextStart(CharSequence text, int start) {
        return program().contextStart(text, 0, start);
    }

    /** The DFA that a field of the header names, if there is one. */
    @Nullable
    DenseDfa dfa(int job) {
        DenseDfa known = dfas[job];
        if (known == null && header[job] != 0) {
            int classMap = header[job < Layout.HEADER_SIZE ? Layout.CLASS_MAP : job + Layout.EXTRA_CLASS_MAP];
            dfas[job] = known = new DenseDfa(parts.apply(header[job]), parts, classMap);
        }
        return known;
    }

    Prefilter prefilter() {
        Prefilter known = prefilter;
        if (known == null) {
            prefilter = known = new Prefilter(parts.apply(header[Layout.PREFILTER]));
        }
        return known;
    }

    Batcher batcher(DenseDfa dfa) {
        Batcher known = batcher;
        if (known == null) {
            batcher = known = new Batcher(dfa);
        }
        return known;
    }

    Program program() {
        Program known = program;
        if (known == null) {
            program = known = new Program(header, parts);
        }
        return known;
    }

    synchronized LazyDfa borrowLazyDfa() {
        return lazyDfas == null || lazyDfas.isEmpty() ? new LazyDfa(program()) : lazyDfas.remove();
    }

    synchronized void giveBack(LazyDfa lazy) {
        lazyDfas = lazyDfas == null ? new ArrayDeque<>() : lazyDfas;
        lazyDfas.add(lazy);
        lazyDfaPays = lazy.pays();
    }

    private SpareSearch spare() {
        SpareSearch known = spare;
        if (known == null) {
            spare = known = new SpareSearch(this);
        }
        return known;
    }
}
