package dev.regexc.internal.table;

/**
 * The codes of table format 2. The processor writes with these same constants, which its compiler inlines. Released
 * classes hold their values, so a change needs a new {@link #FORMAT}. docs/architecture.md has the layouts.
 */
public final class Codes {
    public static final int FORMAT = 2;

    // The fields of a program's header. The first seven are the numbers of the pattern's parts, or 0 for none.

    /** The DFA that tells whether the whole text matches. */
    public static final int WHOLE_TABLE = 0;

    /** The DFA that does so too, and finds the groups. */
    public static final int GROUPS_TABLE = 1;

    /** The DFA for the match that starts at an index, and perhaps its groups. */
    public static final int PREFIX_TABLE = 2;

    /** The DFA for the span of the first match from an index. */
    public static final int SEARCH_TABLE = 3;

    public static final int FINDER_TABLE = 4;

    /** The generated method that follows the pattern's likeliest path. */
    public static final int PATH_METHOD = 5;

    /** The map from code points to the columns of the DFAs. */
    public static final int CLASS_TABLE = 6;

    public static final int TRAITS = 7;

    /** Twice the number of groups, with group 0. */
    public static final int SLOTS = 8;

    /** The slots, and whatever else a DFA needs. */
    public static final int REGISTERS = 9;

    /** The set of the chars that a match may start with. */
    public static final int FIRST_SET = 10;

    /** The least and the most chars of a match. */
    public static final int MIN_LENGTH = 11;

    public static final int MAX_LENGTH = 12;

    /** How many chars before a match the pattern may look at, not counting the members of {@link #CONTEXT_SET}. */
    public static final int CONTEXT = 13;

    public static final int CONTEXT_SET = 14;

    /** How many sets have their larger members in a table. */
    public static final int LARGE_SETS = 15;

    /** The one {@link #DONE} instruction. */
    public static final int FINAL = 16;

    public static final int START = 17;
    public static final int HEADER_SIZE = 18;

    // Traits.

    /** A match can only start where the search does. */
    public static final int ANCHORED = 1;

    /** It has anchors, word boundaries or lookarounds. */
    public static final int ASSERTS = 2;

    /** It has {@code \G}. */
    public static final int PREVIOUS_END = 4;

    /** A match may start between the halves of a surrogate pair. */
    public static final int INSIDE_PAIRS = 8;

    /** It may use the accelerators that the runtime derives from its DFAs. */
    public static final int ACCELERATED = 16;

    /** It has a lookbehind that is simulated or of unbounded length. */
    public static final int LOOKS_FAR_BACK = 32;

    /** Its finder's window is all there is to it, so each hit is a match. */
    public static final int WINDOW_IS_MATCH = 64;

    /** Its finder skips so little that reading every char without a branch is faster. */
    public static final int WEAK_FINDER = 128;

    /** A set starts with a bit for each char below this one. */
    public static final int BITMAP_CHARS = 256;

    /** A class map that tells the Latin, Greek, Cyrillic, Hebrew and Arabic scripts apart lists each char below this. */
    public static final int ALPHABET_CHARS = 0x800;

    // Instructions. Each is its code, the distance to the next instruction, and the arguments that are named here.

    /** Ends the pattern, or the body of a lookaround. */
    public static final int DONE = 0;

    /** Length, then for each char its code and, in the high half, the bit by which its other case differs. */
    public static final int STRING = 1;

    /** Set. Reads one of its code points. */
    public static final int SET = 2;

    /** Set. Reads backward. */
    public static final int SET_BEHIND = 3;

    /** Set, least count, how many more at most, the chars that may follow, flags. A loop over one set. */
    public static final int RUN = 4;

    /** Distance to the second branch, the chars that each branch may start with, flags. */
    public static final int SPLIT = 5;

    /** A split's flags: paths can meet there; it ends in a set of chars that leave no choice, and where they lead. */
    public static final int JOINS = 1;

    public static final int SHORTCUT = 2;

    /** Slot. Stores the position, in a way that backtracking undoes. */
    public static final int SAVE = 6;

    /** Slot. Stores the position for good: every match passes each place that sets this slot. */
    public static final int MARK = 7;

    /** Kind of anchor; for a word boundary then the sets of word chars, of bases and of marks. */
    public static final int ASSERT = 8;

    /** Distance to the body, flags, the chars that the body may read first, its greatest length. */
    public static final int LOOK = 9;

    /** A count or a length without a limit. */
    public static final int UNBOUNDED = Integer.MAX_VALUE;

    // The flags of a run. With neither of the first two it is greedy.

    public static final int LAZY = 1;
    public static final int POSSESSIVE = 2;

    /** Every match starts with it. If it is too short or has no limit, a start inside it fails as the first did. */
    public static final int LEADING = 4;

    /** Its set has every code point. */
    public static final int ANY = 8;

    /** Its set has all but one char, which the flags hold above this bit. */
    public static final int ALL_BUT_ONE = 16;

    // The flags of a lookaround.

    public static final int NEGATED = 1;
    public static final int BEHIND = 2;
    public static final int CAPTURES = 4;

    /** A lookbehind whose body reads forward, and has no strings or runs. Other bodies of lookbehinds read backward. */
    public static final int SIMULATED = 8;

    /** The kinds of lookaround that the body is in. Transparent bounds open a region on those sides. */
    public static final int IN_LOOKAHEAD = 16;

    public static final int IN_LOOKBEHIND = 32;

    // Kinds of anchor.

    public static final int TEXT_START = 0;
    public static final int TEXT_END = 1;
    public static final int LAST_LINE_END = 2;
    public static final int UNIX_LAST_LINE_END = 3;
    public static final int LINE_START = 4;
    public static final int UNIX_LINE_START = 5;
    public static final int LINE_END = 6;
    public static final int UNIX_LINE_END = 7;
    public static final int PREVIOUS_MATCH_END = 8;
    public static final int WORD_BOUNDARY = 9;
    public static final int NO_WORD_BOUNDARY = 10;

    /** A DFA starts with its slots, its live states, its first idle state, its actions' length, and a start entry. */
    public static final int DFA_HEADER_SIZE = 5;

    // The states of a DFA that end a run, and the first of the others.

    /** The DFA cannot tell, and the backtracker has to. */
    public static final int QUIT = 0;

    public static final int ACCEPT = 1;
    public static final int DEAD = 2;
    public static final int FIRST_LIVE = 3;

    // A packed transition is a number times TRANSITION_KINDS, plus one of these kinds.

    /** The number is the next state. */
    public static final int TO_STATE = 0;

    /** The number is added to the state, which makes the rows of a counted loop alike. */
    public static final int AHEAD = 1;

    /** The number is the index of an action: a target, whether a streak starts, and moves between registers. */
    public static final int TO_ACTION = 2;

    public static final int TRANSITION_KINDS = 3;

    /** How many places of a finder's window its probes test. */
    public static final int PROBES = 3;

    /** One kind of probes: for each place a bit to set in the char, and the least char and the count of a range. */
    public static final int RANGES = 0;

    /** The other: some keys, each with the lowest {@link #KEY_BITS} of the chars at all places. Cases seldom differ there. */
    public static final int KEYS = 1;

    public static final int KEY_BITS = 5;

    private Codes() {}
}
