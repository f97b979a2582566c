package dev.regexc.benchmarks.engine;

import dev.regexc.benchmarks.workload.Expression;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code java.util.regex}, with one matcher reused. */
final class JdkSearcher implements Searcher {
    private final Pattern pattern;
    private final Matcher matcher;

    JdkSearcher(Expression expression) {
        pattern = expression.compile();
        matcher = pattern.matcher("");
    }

    @Override
    public boolean matches(CharSequence text) {
        return matcher.reset(text).matches();
    }

    @Override
    public boolean contains(CharSequence text) {
        return matcher.reset(text).find();
    }

    @Override
    public void reset(CharSequence text) {
        matcher.reset(text);
    }

    @Override
    public boolean find() {
        return matcher.find();
    }

    @Override
    public int start() {
        return matcher.start();
    }

    @Override
    public int end() {
        return matcher.end();
    }

    @Override
    public int groupCount() {
        return matcher.groupCount();
    }

    @Override
    public int start(int group) {
        return matcher.start(group);
    }

    @Override
    public int end(int group) {
        return matcher.end(group);
    }

    @Override
    public String replaceAll(CharSequence text, String replacement) {
        return matcher.reset(text).replaceAll(replacement);
    }

    @Override
    public String[] split(CharSequence text) {
        return pattern.split(text);
    }
}
