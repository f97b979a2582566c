package dev.regexc.internal.table;

/**
 * Every offset and code of table format 3, for the processor that writes tables and the runtime that reads them.
 * Released classes hold these values, so a change needs a new {@link #FORMAT}.
 *
 * <p>A pattern has a <em>header</em> and some <em>parts</em>. Each is {@linkplain Packed packed} into a string constant.
 * A DFA is an array of chars, and the others are arrays of ints. Parts are numbered from 1, and 0 stands for a part that
 * is missing.
 */
public final class Layout {
    public static final int FORMAT = 3;

    /** The chars below this one are looked up directly, and the others in a {@link ClassMap}. */
    public static final int LATIN_1 = 256;

    /** A count or a length without a limit. */
    public static final int UNBOUNDED = Integer.MAX_VALUE;

    // THE HEADER. It starts with the numbers of the pattern's parts. The DFAs are for: whether the whole text matches;
    // the same with groups; the match that starts at an index; and the first match from an index.

    public static final int WHOLE_DFA = 0;
    public static final int GROUPS_DFA = 1;
    public static final int PREFIX_DFA = 2;
    public static final int SEARCH_DFA = 3;
    public static final int CLASS_MAP = 4;
    public static final int PREFILTER = 5;
    public static final int PROGRAM = 6;
    public static final int TRAITS = 7;

    /** Twice the number of groups, with group 0; and that number plus the other registers that a DFA needs. */
    public static final int SLOTS = 8;

    public static final int REGISTERS = 9;
    public static final int MIN_LENGTH = 10;
    public static final int MAX_LENGTH = 11;

    /** A char that every match contains, or 0 for none. */
    public static final int REQUIRED_CHAR = 12;

    /** From here on, a bit for each ASCII char that no match starts with. */
    public static final int NEVER_FIRST = 13;

    public static final int ASCII = 128;

    public static final int HEADER_SIZE = NEVER_FIRST + ASCII / Integer.SIZE;

    /** A pattern that lacks a DFA may have smaller ones. The header goes on with the DFA, class map and role of each. */
    public static final int EXTRA_CLASS_MAP = 1;

    public static final int EXTRA_ROLE = 2;
    public static final int EXTRA_SIZE = 3;

    /** A whole text passes all the <em>factors</em> just if it matches. A leading one only tests lookaheads at the start. */
    public static final int FACTOR = 0;

    public static final int LEADING_FACTOR = 1;

    /** A DFA of this role tells whether the body of one lookahead matches at an index. These come after the factors. */
    public static final int LOOKAHEAD = 2;

    /** A trait: a match can only start where the search does. */
    public static final int ANCHORED = 1;

    /** A trait: the pattern has anchors, word boundaries or lookarounds. */
    public static final int ASSERTS = 2;

    /** A trait: it has {@code \G}. */
    public static final int PREVIOUS_END = 4;

    /** A trait: a match may start between the halves of a surrogate pair. */
    public static final int INSIDE_PAIRS = 8;

    /** A trait: its search DFA is small enough for a batch. */
    public static final int BATCHES = 16;

    /** A trait: it has a lookbehind that is simulated or of unbounded length. */
    public static final int LOOKS_FAR_BACK = 32;

    /** A trait: every match ends where the text does, or before its last line terminator. */
    public static final int ENDS_WITH_TEXT = 64;

    /** The most entries of a batch's table: one for each state and column or pair of columns, in rows of a power of 2. */
    public static final int MAX_BATCH_STEPS = 1 << 14;

    // A DFA. First comes the column of each Latin-1 char, then the fields below, the actions, the start rows, and a row
    // for each state. A row has a column for each class, then one for the second half of a surrogate pair and one for
    // the end of the text. A state is the offset of its row. An entry is a state, a final state, or an action's offset.

    public static final int DFA_COLUMNS = LATIN_1;

    /** How many registers hold groups once it accepts. */
    public static final int DFA_SLOTS = LATIN_1 + 1;

    /** The first state, and the first that is not idle. In an idle state, a search has no match under way. */
    public static final int DFA_FIRST_STATE = LATIN_1 + 2;

    public static final int DFA_FIRST_BUSY = LATIN_1 + 3;

    /** The start state, or the offset of a start row. That gives another such entry for the char before the start. */
    public static final int DFA_START = LATIN_1 + 4;

    public static final int DFA_ACTIONS = LATIN_1 + 5;

    /** The final states, which have no row. After the first, another engine has to find the answer. */
    public static final int QUIT = 0;

    public static final int ACCEPT = 1;
    public static final int DEAD = 2;
    public static final int FINAL_STATES = 3;

    /** An action makes its moves in turn, stores the position in two registers, and then goes to its target state. */
    public static final int ACTION_TARGET = 0;

    public static final int ACTION_STORES = 1;
    public static final int ACTION_MOVE_COUNT = 3;

    /** A move is a register and a source: the position, the -1 of an unset group, or a register plus the third. */
    public static final int ACTION_MOVES = 4;

    public static final int FROM_POSITION = 0;
    public static final int FROM_UNSET = 1;
    public static final int FROM_REGISTER = 2;

    // A PREFILTER, in Sections. It looks for a window: a few chars in a row that every match contains.

    /** The window's length, which is 0 if every match ends where the text does, and its number of alternatives. */
    public static final int WINDOW_LENGTH = 0;

    public static final int WINDOW_BUCKETS = 1;

    /** 1 if the window is the whole pattern. */
    public static final int WINDOW_IS_MATCH = 2;

    /** How many chars a skip loop reads before its first test, from 1 to 4. */
    public static final int WINDOW_GRAM = 3;

    /** A place in the window that allows one rare char only, and that char; or nothing. */
    public static final int WINDOW_RARE_CHAR = 4;

    /** The one to three places that a vector scan tests, or nothing. One of the next two sections has the tests. */
    public static final int SCAN_PLACES = 5;

    /** For each place: a bit to set in the char, and the least char and the count of a range. */
    public static final int SCAN_RANGES = 6;

    /** Some keys, each with the lowest {@link #KEY_BITS} of the chars at all the places. */
    public static final int SCAN_KEYS = 7;

    /** What may precede the window, from right to left: the most chars of each segment, negated to skip it unread. */
    public static final int SEGMENT_LENGTHS = 8;

    /**
     * The last three have an entry for each Latin-1 char, and then for the larger chars either one entry or one for each
     * low byte. The first has a bit for each segment that allows the char. The other two are the halves of a long, in
     * which bit {@code place * buckets + bucket} tells if the char fits there.
     */
    public static final int SEGMENTS_OF_CHAR = 9;

    public static final int LOW_PLACES_OF_CHAR = 10;
    public static final int HIGH_PLACES_OF_CHAR = 11;
    public static final int KEY_BITS = 5;

    // THE BACKTRACKER'S PROGRAM: these fields, then the sets, then the instructions. A set is named by its offset.

    /** The first instruction, the one DONE instruction, and the set of the chars that a match may start with. */
    public static final int PROGRAM_START = 0;

    public static final int PROGRAM_FINAL = 1;
    public static final int PROGRAM_FIRST_SET = 2;

    /** How many chars before a match the pattern may look at, not counting the members of the set that follows. */
    public static final int PROGRAM_CONTEXT = 3;

    public static final int PROGRAM_CONTEXT_SET = 4;

    /** How many sets have their larger members in a class map. */
    public static final int PROGRAM_LARGE_SETS = 5;

    public static final int PROGRAM_SETS = 6;

    /**
     * A set has a bit for each Latin-1 char, and from this offset on the rest: either twice a count of bounds and those
     * bounds, or twice its index among the large sets plus one and the number of a class map.
     */
    public static final int SET_REST = LATIN_1 / Integer.SIZE;

    /** An instruction is its code, the distance to the next instruction, and its arguments. */
    public static final int NEXT = 1;

    public static final int ARGUMENT = 2;

    /** Ends the pattern, or the body of a lookaround. */
    public static final int DONE = 0;

    /** Reads as many letters as its argument says. Each has in its high half the bit by which its other case differs. */
    public static final int STRING = 1;

    public static final int STRING_LETTERS = 3;

    /** Reads a code point of the set in its argument, forward or backward. */
    public static final int SET = 2;

    public static final int SET_BEHIND = 3;

    /** A loop over one set, with its least count, how many more it may take, and the set of the chars that may follow. */
    public static final int RUN = 4;

    public static final int RUN_SET = 2;
    public static final int RUN_LEAST = 3;
    public static final int RUN_EXTRA = 4;
    public static final int RUN_FOLLOWERS = 5;
    public static final int RUN_FLAGS = 6;

    /** The flags of a run. With neither of the first two it is greedy, and every match starts with a leading one. */
    public static final int LAZY = 1;

    public static final int POSSESSIVE = 2;
    public static final int LEADING = 4;

    /** Its set has every code point, or all but the char that stands above the flags' bits. */
    public static final int ANY = 8;

    public static final int ALL_BUT_ONE = 16;
    public static final int RUN_FLAG_BITS = 5;

    /** A choice, with the distance to its second branch, and the set of the chars that each branch may start with. */
    public static final int SPLIT = 5;

    public static final int SPLIT_SECOND = 2;
    public static final int SPLIT_FIRST_GUARD = 3;
    public static final int SPLIT_SECOND_GUARD = 4;
    public static final int SPLIT_FLAGS = 5;

    /** A split's flags: paths can meet there; it has a set of chars that leave no choice, and a distance for those. */
    public static final int JOINS = 1;

    public static final int SHORTCUT = 2;
    public static final int SHORTCUT_SET = 6;
    public static final int SHORTCUT_NEXT = 7;

    /** Stores the position in the slot that its argument names. */
    public static final int SAVE = 6;

    /** Tests a kind of anchor. A word boundary also has the sets of word chars, of bases and of combining marks. */
    public static final int ASSERT = 7;

    public static final int ASSERT_WORD = 3;
    public static final int ASSERT_BASES = 4;
    public static final int ASSERT_MARKS = 5;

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

    /** A lookaround, with the distance to its body, its flags, and the most chars that the body can match. */
    public static final int LOOK = 8;

    public static final int LOOK_BODY = 2;
    public static final int LOOK_FLAGS = 3;
    public static final int LOOK_LENGTH = 4;

    /** The flags of a lookaround. The body of a lookbehind reads backward, unless it is simulated. */
    public static final int NEGATED = 1;

    public static final int CAPTURES = 2;
    public static final int SIMULATED = 4;

    /** The kinds of lookaround that the body is in. Transparent bounds open a region on those sides. */
    public static final int IN_LOOKAHEAD = 8;

    public static final int IN_LOOKBEHIND = 16;

    /** With this flag, a lookahead has one more argument: the field of the header that names its DFA. */
    public static final int HAS_DFA = 32;

    public static final int LOOK_DFA = 5;

    // THE TABLE OF A SET OR A LEXER, in Sections. State 0 is dead. Each other state has a row of targets and a row of
    // outputs, with a column for each class and one for the end of the text. Sieve and Rules explain their sections.

    public static final int RULE_CLASSES = 0;
    public static final int RULE_TARGETS = 1;
    public static final int RULE_OUTPUTS = 2;
    public static final int RULE_STARTS = 3;

    public static final int SIEVE_CERTAIN = 4;
    public static final int SIEVE_OUTPUTS = 5;
    public static final int SIEVE_CONDITIONS = 6;
    public static final int SIEVE_LAST_MARK = 7;
    public static final int SIEVE_UNSEEN = 8;

    public static final int LEXER_CONTEXT_STEPS = 4;
    public static final int LEXER_LONERS = 5;
    public static final int LEXER_LONERS_BY_CLASS = 6;
    public static final int LEXER_CHAINED = 7;

    private Layout() {}
}
