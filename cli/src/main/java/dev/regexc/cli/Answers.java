package dev.regexc.cli;

import static java.util.stream.Collectors.joining;

import dev.regexc.Match;
import dev.regexc.RegexMatcher;
import dev.regexc.cli.text.Quoted;

/** What {@code try} says about a text, always on one line. */
record Answers(RegexMatcher matcher, GroupNames names) {
    static final String YES = "yes";
    static final String NO = "no";

    String wholeMatch(String text) {
        return matcher.match(text).map(match -> YES + groups(match)).orElse(NO);
    }

    String occurrences(String text) {
        String all = matcher.findAll(text)
                .map(match -> match.start() + "-" + match.end() + " " + Quoted.of(match.group()) + groups(match))
                .collect(joining(", "));
        return all.isEmpty() ? NO : YES + " " + all;
    }

    private String groups(Match match) {
        StringBuilder out = new StringBuilder();
        for (int group = 1; group <= match.groupCount(); group++) {
            String text = match.group(group);
            out.append(' ').append(names.nameOrNumber(group)).append('=');
            out.append(text == null ? "unset" : Quoted.of(text));
        }
        return out.toString();
    }
}
