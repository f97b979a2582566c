package lib;

import dev.regexc.Regex;
import dev.regexc.RegexMatcher;

public final class Slugs {
    @Regex("[^\\p{L}\\d]+")
    private static final RegexMatcher GAP = SlugsRegexes.GAP;

    /** It has no table, so it needs the classes that are loaded last. */
    @Regex("(.{1,200})-.*")
    private static final RegexMatcher LAST_WORD = SlugsRegexes.LAST_WORD;

    public static void main(String[] args) {
        System.out.print(LAST_WORD.replaceAll(GAP.replaceAll("one, two & three", "-"), "$1"));
    }
}
