package dev.regexc.internal.many;

import dev.regexc.internal.search.Engines;
import dev.regexc.internal.search.Search;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Outcome;

/**
 * A rule that is not in its lexer's table, and runs on its own pattern's engine. One search serves the whole text, and
 * what that remembers keeps the rule linear.
 */
final class Loner {
    final int rule;
    final Search search;
    private final Input input;

    /** The version of the input that the search knows, and whether the search waits for more of it. */
    private long version = -1;

    private boolean waiting;

    /** @throws UnsupportedOperationException if the input is open, and the rule runs on {@code java.util.regex} */
    Loner(int rule, Engines engines, Input input) {
        this.rule = rule;
        this.input = input;
        search = new Search(engines, "", /* wantsGroups= */ false);
        search.extend(0, input.open);
    }

    /** Looks for a match at an index, or goes on with the attempt there that needed more text. */
    Outcome offerAt(int start) {
        if (version != input.version) {
            version = input.version;
            search.reset(input.text, 0, input.end);
            waiting = false;
        }
        search.extend(input.end, input.open);
        Outcome outcome = waiting ? search.resume() : search.lookingAt(start);
        waiting = outcome == Outcome.NEEDS_MORE;
        return outcome;
    }

    /** The end of the last offer. */
    int end() {
        return search.registers[1];
    }
}
