package dev.regexc.benchmarks.workload;

import java.io.Serializable;
import java.util.regex.Pattern;

/** A pattern and its {@link Pattern} flags. */
public record Expression(String pattern, int flags) implements Serializable {
    public Pattern compile() {
        return Pattern.compile(pattern, flags);
    }

    /** For engines that always fold case by Unicode, and do not know the flag that asks for it. */
    public String portable() {
        return pattern.replace("(?iu)", "(?i)");
    }

    /** Flags that RE2/J lacks are dropped. Where that matters, its answer differs. */
    public String forRe2j() {
        return "(?" + flagLetters().replace("x", "").replace("U", "") + ":" + portable() + ")";
    }

    /** The flags that other engines know, as in {@code (?imsxU)}. */
    public String flagLetters() {
        return letter(Pattern.CASE_INSENSITIVE, "i")
                + letter(Pattern.MULTILINE, "m")
                + letter(Pattern.DOTALL, "s")
                + letter(Pattern.COMMENTS, "x")
                + letter(Pattern.UNICODE_CHARACTER_CLASS, "U");
    }

    private String letter(int flag, String letter) {
        return (flags & flag) == 0 ? "" : letter;
    }
}
