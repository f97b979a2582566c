package dev.regexc.benchmarks.driver;

import dev.regexc.MatchCursor;
import dev.regexc.RegexMatcher;

/** The side of regexc. */
public final class RegexcSide implements Side {
    @SuppressWarnings("NullAway.Init") // An empty array would load the engine's first class before the clock starts.
    private RegexMatcher[] patterns;

    @Override
    public void declare(Object[] declared) {
        patterns = (RegexMatcher[]) declared;
    }

    @Override
    public long answer(int pattern, Call call, CharSequence text) {
        if (call == Call.OCCURS) {
            return patterns[pattern].find(text) ? 1 : 0;
        }
        MatchCursor cursor = patterns[pattern].cursor(text);
        long hash = 0;
        boolean found = call == Call.MATCH ? cursor.matches() : cursor.find();
        while (found) {
            for (int group = 0, last = cursor.groupCount(); group <= last; group++) {
                hash = Side.mix(hash, cursor.start(group), cursor.end(group));
            }
            found = call == Call.FIND_ALL && cursor.find();
        }
        return hash;
    }
}
