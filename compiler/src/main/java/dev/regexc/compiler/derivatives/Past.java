package dev.regexc.compiler.derivatives;

import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node.WordBoundary;
import java.util.HashSet;
import java.util.Set;

/**
 * All that an assertion can ask about the text before a position.
 *
 * @param inWord the definitions by which the last code point is part of a word
 * @param afterBase the definitions by which a mark would be part of a word here
 */
record Past(Last last, Set<Word> inWord, Set<Word> afterBase) {
    static final Past START = new Past(Last.NOTHING, Set.of(), Set.of());

    static final CodePointSet LINE_TERMINATORS = CodePointSet.of('\n', '\r', 0x85, 0x2028, 0x2029);

    enum Last {
        NOTHING,
        LINE_FEED,
        CARRIAGE_RETURN,
        OTHER_TERMINATOR,
        OTHER;

        static Last of(int codePoint) {
            return switch (codePoint) {
                case '\n' -> LINE_FEED;
                case '\r' -> CARRIAGE_RETURN;
                default -> LINE_TERMINATORS.contains(codePoint) ? OTHER_TERMINATOR : OTHER;
            };
        }
    }

    /** One definition of a word. Flags can give a pattern more than one. */
    record Word(CodePointSet letters, CodePointSet bases, CodePointSet marks) {
        static Word of(WordBoundary boundary) {
            return new Word(boundary.word(), boundary.bases(), boundary.marks());
        }
    }

    Past then(int codePoint, Set<Word> definitions) {
        Set<Word> nowInWord = new HashSet<>();
        Set<Word> nowAfterBase = new HashSet<>();
        boolean bmp = Character.isBmpCodePoint(codePoint);
        for (Word word : definitions) {
            boolean attached = bmp && isAttachedMark(codePoint, word);
            if (attached || word.letters().contains(codePoint)) {
                nowInWord.add(word);
            }
            if (attached || (bmp && word.bases().contains(codePoint))) {
                nowAfterBase.add(word);
            }
        }
        return new Past(Last.of(codePoint), Set.copyOf(nowInWord), Set.copyOf(nowAfterBase));
    }

    boolean isAttachedMark(int codePoint, Word word) {
        return afterBase.contains(word) && word.marks().contains(codePoint);
    }
}
