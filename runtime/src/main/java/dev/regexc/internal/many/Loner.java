package dev.regexc.internal.many;

import dev.regexc.internal.engine.Search;
import dev.regexc.internal.engine.Strategy;
import dev.regexc.internal.text.Input;

/**
 * A rule that is not in its lexer's table, and runs on its own pattern's engine. One search serves the whole text, and
 * what that remembers keeps the rule linear.
 */
final class Loner {
    final int rule;

    private final Strategy strategy;
    private final Search search;
    private final Input input;
    private boolean waiting;

    /** @throws UnsupportedOperationException if the input is open, and the rule runs on {@code java.util.regex} */
    Loner(int rule, Strategy strategy, Input input) {
        this.rule = rule;
        this.strategy = strategy;
        this.input = input;
        search = strategy.newSearch();
        search.wantsGroups = false;
        if (input.open) {
            search.makeOpen();
        }
    }

    /** Must be called when the text changes, unless it only grows. */
    void forget() {
        search.reset(input.text, 0, input.end);
        waiting = false;
    }

    /** After {@link Input#MORE}, the next call must be for the same index. */
    int offerAt(int start) {
        search.end = input.end;
        search.open = input.open;
        int outcome = waiting ? search.resume() : search.lookingAt(start);
        waiting = outcome == Input.MORE;
        return outcome;
    }

    /** The end of the last offer. */
    int end() {
        return search.registers[1];
    }

    /** The first index that it may look at, for a token that starts at another or later. */
    int contextStart(int start) {
        return strategy.contextStart(input.text, start);
    }
}
