package dev.regexc.benchmarks.driver;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The side of {@code java.util.regex}. */
public final class JdkSide implements Side {
    @SuppressWarnings("NullAway.Init") // An empty array would load the engine's first class before the clock starts.
    private Pattern[] patterns;

    @Override
    public void declare(Object[] declared) {
        patterns = (Pattern[]) declared;
    }

    @Override
    public long answer(int pattern, Call call, CharSequence text) {
        if (call == Call.OCCURS) {
            return patterns[pattern].matcher(text).find() ? 1 : 0;
        }
        Matcher matcher = patterns[pattern].matcher(text);
        long hash = 0;
        boolean found = call == Call.MATCH ? matcher.matches() : matcher.find();
        while (found) {
            for (int group = 0, last = matcher.groupCount(); group <= last; group++) {
                hash = Side.mix(hash, matcher.start(group), matcher.end(group));
            }
            found = call == Call.FIND_ALL && matcher.find();
        }
        return hash;
    }
}
