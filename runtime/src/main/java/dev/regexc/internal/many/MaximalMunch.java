package dev.regexc.internal.many;

import dev.regexc.internal.search.Engines;
import dev.regexc.internal.search.Search;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Outcome;
import dev.regexc.internal.text.Utf16;

/**
 * Finds the best offer at one index after another: first that of the table, and then those of the <em>loners</em>. A
 * loner is a rule that is not in the table. It has one search for the whole text, whose memo keeps it linear. At the end
 * of an open input all this stops, and goes on from there when there is more.
 */
final class MaximalMunch {
    private static final int NO_RULE = Integer.MAX_VALUE;

    /** In place of the index of a loner: nothing is under way, or the table is. */
    private static final int IDLE = -2;

    private static final int TABLE = -1;

    /** The best offer so far. */
    int rule;

    int end;

    private final Rules<?> rules;
    private final Input input;
    private final Search[] loners;
    private final DeadEnds deadEnds = new DeadEnds();
    private int context;

    /** Whose turn it is, and how far the table has come. */
    private int turn = IDLE;

    private int state;
    private int at;
    private boolean lonerWaits;

    MaximalMunch(Rules<?> rules, Input input, Engines[] engines) {
        this.rules = rules;
        this.input = input;
        loners = new Search[engines.length];
        for (int i = 0; i < loners.length; i++) {
            loners[i] = new Search(engines[i], "", /* wantsGroups= */ false);
            loners[i].extend(0, input.open);
        }
    }

    /** Drops the token under way and the dead ends. If the text is another, it also drops what preceded the token. */
    void restart(boolean newText) {
        context = newText ? 0 : context;
        turn = IDLE;
        lonerWaits = false;
        deadEnds.clear();
        for (Search loner : loners) {
            loner.reset(input.text, 0, input.end);
        }
    }

    /** The first index that a rule may look at, for a token that starts at another or later. */
    int contextStart(int start) {
        int first = start;
        for (Search loner : loners) {
            first = Math.min(first, loner.engines.contextStart(input.text, start));
        }
        return first;
    }

    /** Whether no text from an index on has been read in vain, so that another loop may read it without a memo. */
    boolean isFreshAt(int index) {
        return turn == IDLE && index >= deadEnds.frontier;
    }

    /** @param start an index before the input's end: that of the last call, or else the end of a later token */
    Outcome offerAt(int start) {
        if (turn == IDLE) {
            turn = TABLE;
            state = rules.starts[context];
            rule = NO_RULE;
            at = end = start;
        }
        if ((turn == TABLE && !runTable(start)) || (loners.length > 0 && !runLoners(start))) {
            return Outcome.NEEDS_MORE;
        }
        turn = IDLE;
        if (end == start) {
            return Outcome.NO_MATCH;
        }
        for (int i = start; i < end && rules.contextSteps.length > 0; ) {
            int c = Utf16.at(input.text, i, end);
            context = rules.contextSteps[context][rules.table.classes.of(c)];
            i += Character.charCount(c);
        }
        return Outcome.MATCH;
    }

    /** Returns false if it needs more text. */
    private boolean runTable(int start) {
        RuleTable table = rules.table;
        CharSequence text = input.text;
        int limit = input.end;
        int state = this.state;
        int at = this.at;
        while (at < limit) {
            int c = Utf16.at(text, at, limit);
            int next = at + Character.charCount(c);
            state = hear(table.step(state, c), at);
            if (state == RuleTable.DEAD || deadEnds.has(state, at, next)) {
                break;
            }
            at = next;
        }
        if (at == limit) {
            if (input.open && !table.isSettled(state)) {
                this.state = state;
                this.at = at;
                return false;
            }
            hear(table.stepAtEnd(state), at);
        }
        if (at - end > DeadEnds.BLOCK) {
            deadEnds.add(table, text, rules.starts[context], start, end, at);
        }
        turn = 0;
        return true;
    }

    /** Takes the offer of a transition, if it has one, and returns its target. */
    private int hear(int transition, int index) {
        if (RuleTable.output(transition) != 0) {
            rule = RuleTable.output(transition) - 1;
            end = index;
        }
        return RuleTable.target(transition);
    }

    /** Returns false if one of them needs more text. */
    private boolean runLoners(int start) {
        int[] candidates = rules.lonersByClass[rules.table.classes.of(Utf16.at(input.text, start, input.end))];
        for (; turn < candidates.length; turn++) {
            Search loner = loners[candidates[turn]];
            loner.extend(input.end, input.open);
            Outcome outcome = lonerWaits ? loner.resume() : loner.lookingAt(start);
            lonerWaits = outcome == Outcome.NEEDS_MORE;
            if (lonerWaits) {
                return false;
            }
            int number = rules.loners[candidates[turn]];
            int reached = loner.registers[1];
            if (outcome == Outcome.MATCH && (reached > end || (reached == end && number < rule))) {
                rule = number;
                end = reached;
            }
        }
        return true;
    }
}
