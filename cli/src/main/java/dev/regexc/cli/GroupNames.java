package dev.regexc.cli;

import dev.regexc.compiler.syntax.ParsedPattern;
import java.util.HashMap;
import java.util.Map;

/** What to call a pattern's groups. */
final class GroupNames {
    private final Map<Integer, String> names = new HashMap<>();

    GroupNames(ParsedPattern pattern) {
        pattern.namedGroups().forEach((name, number) -> names.put(number, name));
    }

    String nameOrNumber(int group) {
        return names.getOrDefault(group, String.valueOf(group));
    }

    String numberAndName(int group) {
        return group + (names.containsKey(group) ? " (" + names.get(group) + ")" : "");
    }
}
