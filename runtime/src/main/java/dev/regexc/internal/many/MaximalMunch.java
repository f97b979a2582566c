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
 *
 * <p>Where lexers take over from each other, each has one instance for the whole text, so that a switch forgets nothing.
 * These <em>siblings</em> share the input, and form a ring.
 */
final class MaximalMunch {
    private static final int NO_RULE = Integer.MAX_VALUE;

    /** In place of the index of a loner: nothing is under way, or the table is. */
    private static final int IDLE = -2;

    private static final int TABLE = -1;

    /** The best offer so far. */
    int rule;

    int end;

    final Input input;
    private final Rules<?> rules;
    private final Engines[] engines;
    private final Search[] loners;
    private final DeadEnds deadEnds = new DeadEnds();
    private final TokenContext context;
    private MaximalMunch sibling = this;

    /** Whose turn it is, and how far the table has come. */
    private int turn = IDLE;

    private int state;
    private int at;
    private boolean lonerWaits;

    MaximalMunch(Rules<?> rules, Input input, Engines[] engines) {
        this.rules = rules;
        this.engines = engines;
        this.input = input;
        context = new TokenContext(rules);
        loners = new Search[engines.length];
        for (int i = 0; i < loners.length; i++) {
            loners[i] = new Search(engines[i], "", /* wantsGroups= */ false);
            loners[i].extend(0, input.open);
        }
    }

    /**
     * The sibling for some rules, which takes over at an index.
     *
     * @param truncated whether the text has lost its start
     */
    MaximalMunch sibling(Rules<?> wanted, Engines[] engines, int index, boolean truncated) {
        if (turn != IDLE) {
            forget();
        }
        for (MaximalMunch each = sibling; ; each = each.sibling) {
            if (each.rules == wanted) {
                return each;
            }
            if (each == this) {
                break;
            }
        }
        MaximalMunch added = new MaximalMunch(wanted, input, engines);
        added.forget();
        added.context.shift(truncated ? 1 : 0);
        if (truncated && added.ownFirstNeeded(index) == 0) {
            throw new IllegalStateException("this lexer looks further back than the scanner has kept the text."
                    + " Bound its lookbehinds, or switch to it and back before the first token.");
        }
        added.sibling = sibling;
        sibling = added;
        return added;
    }

    /** One for the same rules that has no siblings. */
    MaximalMunch withOwnInput() {
        return new MaximalMunch(rules, new Input(), engines);
    }

    /** Starts anew with all its siblings, in a new text or in one that has lost so many chars at its start. */
    void restart(int dropped) {
        MaximalMunch each = this;
        do {
            each.context.shift(dropped);
            each.forget();
            each = each.sibling;
        } while (each != this);
    }

    /** Drops the token under way, and what it has learned about the text ahead. */
    private void forget() {
        turn = IDLE;
        lonerWaits = false;
        deadEnds.clear();
        for (Search loner : loners) {
            loner.reset(input.text, 0, input.end);
        }
    }

    /** The first index that a rule of any sibling may look at, for a token that starts at another or later. */
    int firstNeeded(int start) {
        int first = ownFirstNeeded(start);
        for (MaximalMunch each = sibling; each != this; each = each.sibling) {
            first = Math.min(first, each.ownFirstNeeded(start));
        }
        return first;
    }

    private int ownFirstNeeded(int start) {
        int first = context.moveTo(input.text, start) ? start : 0;
        for (Engines loner : engines) {
            first = Math.min(first, loner.contextStart(input.text, start));
        }
        return first;
    }

    /** Whether no text from an index on has been read in vain, so that another loop may read it without a memo. */
    boolean isFreshAt(int index) {
        return turn == IDLE && index >= deadEnds.frontier;
    }

    /** @param start an index before the input's end, which is that of the last call if that needed more text */
    Outcome offerAt(int start) {
        if (turn == IDLE) {
            turn = TABLE;
            state = context.startState(input.text, start);
            rule = NO_RULE;
            at = end = start;
        }
        if ((turn == TABLE && !runTable(start)) || (loners.length > 0 && !runLoners(start))) {
            return Outcome.NEEDS_MORE;
        }
        turn = IDLE;
        return end == start ? Outcome.NO_MATCH : Outcome.MATCH;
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
            deadEnds.add(table, text, context.startState(text, start), start, end, at);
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
