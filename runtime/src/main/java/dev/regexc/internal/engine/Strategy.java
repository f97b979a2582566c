package dev.regexc.internal.engine;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.dfa.Automaton;
import dev.regexc.internal.dfa.Batcher;
import dev.regexc.internal.dfa.Finder;
import dev.regexc.internal.dfa.Validator;
import dev.regexc.internal.nfa.Program;
import dev.regexc.internal.table.ClassMap;
import dev.regexc.internal.table.Codes;
import dev.regexc.internal.table.Parts;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Utf16;

/**
 * A pattern's program, and the faster means that it has earned so far. A pattern starts out on the backtracker. It
 * unpacks a table once it has had so much work for it that this pays, and runs code of its own later still, since the
 * JIT compiler would leave most of that interpreted in a program with hundreds of patterns.
 *
 * <p>It is safe to share between threads. They may race on its fields: every means gives the same answers, and each is
 * held by final fields.
 */
public class Strategy extends Program {
    /** The work, in chars, after which a pattern is hot. With 0, it uses every means from the start and on any text. */
    private static final int HOT = hotThreshold();

    private static final int BUSY = HOT / 64;
    private static final int WORK_PER_CALL = 32;

    /** A char takes about this many times as long on a backtracker that needs its memo, so a table pays sooner. */
    private static final int MEMO_SLOWDOWN = 16;

    /** A finder pays from the first of these lengths on, and its vectorised scan from the second. */
    static final int FINDER_LENGTH = Math.min(HOT, 48);

    static final int MARKS_LENGTH = Math.min(HOT, 256);

    /** A batch pays from this length on. */
    static final int BATCH_LENGTH = Math.min(HOT, 16);

    public final int slots;
    final int registerCount;
    final int minLength;
    private final int maxLength;
    private final boolean hasFinder;
    private final boolean hasPath;

    /** The work that there has been for each table. */
    private final int[] demand = new int[Codes.FINDER_TABLE + 1];

    private int batchWork;
    private int work;

    @Nullable
    private ClassMap classes;

    @Nullable
    private Automaton whole;

    @Nullable
    private Automaton groups;

    @Nullable
    private Automaton prefix;

    @Nullable
    private Automaton search;

    @Nullable
    private Finder finder;

    @Nullable
    private Validator validator;

    @Nullable
    private Batcher batcher;

    @Nullable
    private Tester tester;

    public Strategy(int[] code, Parts parts) {
        super(code, parts);
        slots = code[Codes.SLOTS];
        registerCount = code[Codes.REGISTERS];
        minLength = code[Codes.MIN_LENGTH];
        maxLength = code[Codes.MAX_LENGTH];
        hasFinder = code[Codes.FINDER_TABLE] != 0;
        hasPath = code[Codes.PATH_METHOD] != 0;
    }

    private static int hotThreshold() {
        int usual = 1 << 23;
        try {
            return Math.max(0, Math.min(Integer.getInteger("dev.regexc.hot", usual), 1 << 29));
        } catch (SecurityException denied) {
            return usual;
        }
    }

    /** A search that has no text yet. */
    public Search newSearch() {
        return new Search(this);
    }

    /** Whether a match can have so many chars. */
    final boolean allowsLength(int chars) {
        return chars >= minLength && chars <= maxLength;
    }

    public final boolean matches(CharSequence text) {
        int end = text.length();
        if (!allowsLength(end)) {
            return false;
        }
        Validator known = validator;
        if (known != null) {
            return known.matches(text, end);
        }
        Automaton dfa = table(Codes.WHOLE_TABLE, end);
        if (dfa == null) {
            return test(Codes.WHOLE_TABLE, text);
        }
        if (isHot(end) && has(Codes.ACCELERATED) && Validator.suits(dfa)) {
            validator = new Validator(dfa);
        }
        return dfa.decide(text) == Codes.ACCEPT;
    }

    public final boolean lookingAt(CharSequence text) {
        int end = text.length();
        if (end < minLength || !mayStartAt(text, 0, end)) {
            return false;
        }
        int state = decide(Codes.PREFIX_TABLE, text);
        return state == Codes.QUIT ? test(Codes.PREFIX_TABLE, text) : state == Codes.ACCEPT;
    }

    public final boolean find(CharSequence text) {
        if (has(Codes.ANCHORED)) {
            return lookingAt(text);
        }
        int end = text.length();
        // A pattern that can be empty tends to match at once.
        int state = end < MARKS_LENGTH || minLength == 0 ? findInShort(text, end) : Codes.QUIT;
        return state == Codes.QUIT ? test(Codes.SEARCH_TABLE, text) : state == Codes.ACCEPT;
    }

    /** Does without a {@link Search}, which takes about as long to set up. Returns a state that ends a run. */
    private int findInShort(CharSequence text, int end) {
        Finder known = finder(end);
        if (known == null) {
            return decide(Codes.SEARCH_TABLE, text);
        }
        for (int at = 0, hit; (hit = known.next(text, at, end, null)) != Finder.NONE; ) {
            if (has(Codes.WINDOW_IS_MATCH)) {
                return Codes.ACCEPT;
            }
            Automaton dfa = table(Codes.SEARCH_TABLE, end);
            if (dfa == null) {
                return Codes.QUIT;
            }
            int from = known.earliestStart(text, at, hit);
            long stop = dfa.run(text, dfa.start(text, 0, from), from, hit + Skipper.COST, end, null);
            at = Automaton.indexOf(stop);
            if (at == end || !dfa.isIdle(Automaton.stateOf(stop))) {
                return dfa.finish(Automaton.stateOf(stop), end, null);
            }
            if (Utf16.splitsPair(text, at, end)) {
                return Codes.QUIT;
            }
        }
        return Codes.DEAD;
    }

    private int decide(int job, CharSequence text) {
        Automaton dfa = table(job, text.length());
        return dfa == null ? Codes.QUIT : dfa.decide(text);
    }

    /** Does the job of a table without it. */
    boolean test(int job, CharSequence text) {
        Tester known = tester;
        if (known == null) {
            known = new Tester(this);
            tester = known;
        }
        return known.test(job, text);
    }

    /** The DFA for a job, if there is one and it has been in demand. The call adds so many chars to that. */
    @Nullable
    final Automaton table(int job, int chars) {
        Automaton known = job == Codes.SEARCH_TABLE
                ? search
                : job == Codes.PREFIX_TABLE ? prefix : job == Codes.WHOLE_TABLE ? whole : groups;
        return known != null || !isInDemand(job, chars) ? known : unpack(job);
    }

    private boolean isInDemand(int table, int chars) {
        int needed = neededMemo ? BUSY / MEMO_SLOWDOWN : BUSY;
        return code[table] != 0 && (demand[table] += WORK_PER_CALL + Math.min(chars, BUSY)) >= needed;
    }

    private Automaton unpack(int job) {
        ClassMap map = classes == null ? new ClassMap(parts.table(code[Codes.CLASS_TABLE]), 0) : classes;
        classes = map;
        Automaton dfa = new Automaton(map, parts.table(code[job]));
        switch (job) {
            case Codes.SEARCH_TABLE -> search = dfa;
            case Codes.PREFIX_TABLE -> prefix = dfa;
            case Codes.WHOLE_TABLE -> whole = dfa;
            default -> groups = dfa;
        }
        return dfa;
    }

    /** The finder, if it pays for so many chars. */
    @Nullable
    final Finder finder(int chars) {
        if (!hasFinder || (chars < FINDER_LENGTH && !has(Codes.WINDOW_IS_MATCH))) {
            return null;
        }
        Finder known = finder;
        if (known == null && isInDemand(Codes.FINDER_TABLE, chars)) {
            known = new Finder(parts.table(code[Codes.FINDER_TABLE]), has(Codes.WINDOW_IS_MATCH));
            finder = known;
        }
        return known;
    }

    /** The batcher, if the search DFA suits one and it has been in demand. The call adds so many chars to that. */
    @Nullable
    final Batcher batcher(int chars) {
        Batcher known = batcher;
        if (known == null && has(Codes.ACCELERATED) && !has(Codes.PREVIOUS_END)) {
            Automaton dfa = table(Codes.SEARCH_TABLE, 0);
            if (dfa != null && Batcher.suits(dfa) && (batchWork += Math.min(chars, BUSY)) >= BUSY) {
                known = new Batcher(dfa);
                batcher = known;
            }
        }
        return known;
    }

    private boolean isHot(int chars) {
        return work >= HOT || (work += WORK_PER_CALL + Math.min(chars, BUSY)) >= HOT;
    }

    /** Whether to call {@link #follow}, for an attempt on so many chars. */
    final boolean followsPath(int chars) {
        return hasPath && isHot(chars);
    }

    final int follow(Input input, int from, int[] registers) {
        return parts.follow(code[Codes.PATH_METHOD], input.text, input.begin, from, input.end, registers);
    }
}
