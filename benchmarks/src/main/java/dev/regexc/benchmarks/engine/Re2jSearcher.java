package dev.regexc.benchmarks.engine;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import dev.regexc.benchmarks.workload.Expression;

/** RE2/J, with one matcher reused. */
final class Re2jSearcher implements Searcher {
    private final Pattern pattern;
    private final Matcher matcher;

    Re2jSearcher(Expression expression) {
        // RE2/J always folds case by Unicode, and does not know the flag that asks for it.
        pattern = Pattern.compile(expression.pattern().replace("(?iu)", "(?i)"), flags(expression.flags()));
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
        return pattern.split(text.toString());
    }

    /** Flags that RE2/J lacks are dropped. Where that matters, its answer differs and is not timed. */
    private static int flags(int jdk) {
        return ((jdk & java.util.regex.Pattern.CASE_INSENSITIVE) == 0 ? 0 : Pattern.CASE_INSENSITIVE)
                | ((jdk & java.util.regex.Pattern.MULTILINE) == 0 ? 0 : Pattern.MULTILINE)
                | ((jdk & java.util.regex.Pattern.DOTALL) == 0 ? 0 : Pattern.DOTALL);
    }
}
