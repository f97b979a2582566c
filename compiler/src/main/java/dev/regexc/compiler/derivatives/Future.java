package dev.regexc.compiler.derivatives;

/** What a text goes on with, as far as {@code $} needs to know beyond the next code point. */
enum Future {
    NOTHING,
    ONE_LINE_FEED,
    OTHER;

    /** The kind of a text that is a code point and then a text of this kind. */
    Future precededBy(int codePoint) {
        return this == NOTHING && codePoint == '\n' ? ONE_LINE_FEED : OTHER;
    }
}
