package dev.regexc.rewrite.source;

import dev.regexc.rewrite.source.ConstantFolder.Folded;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openrewrite.Cursor;
import org.openrewrite.java.tree.J;

/**
 * A constant pattern, and a call that compiles it.
 *
 * @param at the call, or else the constant expression whose value is passed on to the call
 */
record Candidate(Cursor at, Origin origin, Folded regex, Optional<Folded> flags) {
    /** One char, escaped or not special, at which {@code String.split} cuts without a regex. */
    private static final Pattern PLAIN_SEPARATOR =
            Pattern.compile("[^.$|()\\[{^?*+\\\\\\x{d800}-\\x{dfff}\\x{10000}-\\x{10ffff}]"
                    + "|\\\\[^0-9a-zA-Z\\x{d800}-\\x{dfff}\\x{10000}-\\x{10ffff}]");

    J tree() {
        return at.getValue();
    }

    /** Whether the text is written away from the call, and reaches it through a variable, a parameter or a choice. */
    boolean isPassed() {
        return !tree().isScope(origin.call());
    }

    /** Whether a test hands the text to the code under test, which compiles it. */
    boolean isTestInput() {
        return Cursors.isInTest(at) && !Cursors.isInTest(origin.at());
    }

    /** Where the text is written. */
    Cursor written() {
        return isPassed() ? at : origin.regex();
    }

    String text() {
        return regex.value().toString();
    }

    int flagBits() {
        return flags.map(bits -> (Integer) bits.value()).orElse(0);
    }

    boolean isPlainSplit() {
        return origin.call().getSimpleName().equals("split")
                && PLAIN_SEPARATOR.matcher(text()).matches();
    }

    /** The declarators of the locals whose values the annotation takes in. */
    List<Cursor> locals() {
        return Stream.concat(Stream.of(regex), flags.stream())
                .flatMap(folded -> folded.locals().stream())
                .toList();
    }
}
