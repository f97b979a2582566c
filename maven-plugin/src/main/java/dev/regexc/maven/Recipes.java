package dev.regexc.maven;

import dev.regexc.rewrite.MoveApplicationToRegexc;
import dev.regexc.rewrite.MoveToRegexc;
import java.util.Set;

/** Names the recipe that a goal runs. */
final class Recipes {
    private Recipes() {}

    static Set<String> of(boolean isApplication) {
        return Set.of((isApplication ? MoveApplicationToRegexc.class : MoveToRegexc.class).getName());
    }
}
