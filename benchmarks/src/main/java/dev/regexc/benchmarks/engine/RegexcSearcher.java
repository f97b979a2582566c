package dev.regexc.benchmarks.engine;

import dev.regexc.MatchCursor;
import dev.regexc.RegexMatcher;

/** A generated matcher through its public API, with one cursor reused. */
final class RegexcSearcher implements Searcher {
    private final RegexMatcher matcher;
    private final MatchCursor cursor;

    RegexcSearcher(RegexMatcher matcher) {
        this.matcher = matcher;
        cursor = matcher.cursor("");
    }

    @Override
    public boolean matches(CharSequence text) {
        return matcher.matches(text);
    }

    @Override
    public boolean contains(CharSequence text) {
        return matcher.find(text);
    }

    @Override
    public void reset(CharSequence text) {
        cursor.reset(text);
    }

    @Override
    public boolean find() {
        return cursor.find();
    }

    @Override
    public int start() {
        return cursor.start();
    }

    @Override
    public int end() {
        return cursor.end();
    }

    @Override
    public int groupCount() {
        return cursor.groupCount();
    }

    @Override
    public int start(int group) {
        return cursor.start(group);
    }

    @Override
    public int end(int group) {
        return cursor.end(group);
    }

    @Override
    public String replaceAll(CharSequence text, String replacement) {
        return matcher.replaceAll(text, replacement);
    }

    @Override
    public String[] split(CharSequence text) {
        return matcher.split(text);
    }
}
