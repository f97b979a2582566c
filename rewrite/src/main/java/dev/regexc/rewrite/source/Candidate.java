package dev.regexc.rewrite.source;

import dev.regexc.rewrite.source.ConstantFolder.Folded;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openrewrite.Cursor;

/** An origin whose pattern and flags are known. */
record Candidate(Origin origin, Folded regex, Optional<Folded> flags) {
    /** One char, escaped or not special, at which {@code String.split} cuts without a regex. */
    private static final Pattern PLAIN_SEPARATOR =
            Pattern.compile("[^.$|()\\[{^?*+\\\\\\x{d800}-\\x{dfff}\\x{10000}-\\x{10ffff}]"
                    + "|\\\\[^0-9a-zA-Z\\x{d800}-\\x{dfff}\\x{10000}-\\x{10ffff}]");

    static Optional<Candidate> of(Origin origin, ConstantFolder folder) {
        Optional<Folded> flags = origin.flags().flatMap(folder::fold).filter(bits -> bits.value() instanceof Integer);
        return flags.isPresent() == origin.flags().isPresent()
                ? folder.fold(origin.regex()).map(regex -> new Candidate(origin, regex, flags))
                : Optional.empty();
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
