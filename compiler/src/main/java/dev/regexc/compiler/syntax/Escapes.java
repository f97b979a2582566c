package dev.regexc.compiler.syntax;

import static dev.regexc.compiler.syntax.PatternReader.END;

import java.util.regex.PatternSyntaxException;

/** The escapes that mean the same inside and outside a class: single characters and predefined classes. */
final class Escapes {
    private final PatternReader in;

    Escapes(PatternReader in) {
        this.in = in;
    }

    /** Whether the reader stands at an escape for {@link #readClass}. */
    boolean atClass() {
        return in.peek() == '\\' && "dDsSwWhHvVpP".indexOf(in.peekRaw(1)) >= 0;
    }

    CodePointSet readClass() throws PatternException {
        int start = in.position();
        in.nextRaw();
        int letter = in.nextRaw();
        CodePointSet set = switch (Character.toLowerCase(letter)) {
            case 'd' -> CharClasses.digit(in.flags());
            case 's' -> CharClasses.space(in.flags());
            case 'w' -> CharClasses.word(in.flags());
            case 'h' -> CharClasses.HORIZONTAL_SPACE;
            case 'v' -> CharClasses.VERTICAL_SPACE;
            default -> property(start);
        };
        in.countRanges(start, set.rangeCount());
        return Character.isUpperCase(letter) ? set.complement() : set;
    }

    private CodePointSet property(int start) throws PatternException {
        String name;
        if (in.accept('{')) {
            in.peek();
            name = readToBrace(start, "property name");
        } else {
            name = in.peek() == END ? "" : Character.toString(in.next());
        }
        String property = CharClasses.property(name, in.flags());
        in.countProperty(start, property);
        try {
            return JdkProperties.members(property);
        } catch (PatternSyntaxException e) {
            throw in.error(
                    start,
                    "unknown character property",
                    "Name one that this JDK knows: a category (\\p{Lu}), a script (\\p{IsLatin}), a block"
                            + " (\\p{InGreek}) or a POSIX class (\\p{Alpha}).");
        }
    }

    private String readToBrace(int start, String what) throws PatternException {
        int from = in.position();
        while (!in.accept('}')) {
            if (in.next() == END) {
                throw in.error(start, "unclosed " + what, "End it with }.");
            }
        }
        return in.text(from, in.position() - 1);
    }

    /** Reads one character, escaped or not. */
    int readCodePoint() throws PatternException {
        in.peek();
        int start = in.position();
        int c = in.nextRaw();
        if (c != '\\') {
            return c;
        }
        c = in.nextRaw();
        return switch (c) {
            case END -> throw in.error(start, "trailing backslash", "Write \\\\ to match a backslash.");
            case 'a' -> 0x07;
            case 'e' -> 0x1B;
            case 'f' -> '\f';
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case 'v' -> 0x0B; // Only as the end of a range; elsewhere it is a class.
            case '0' -> octal(start);
            case 'c' -> control(start);
            case 'x' -> hex(start);
            case 'u' -> utf16(start);
            case 'N' -> named(start);
            default -> {
                if (Ascii.isLetter(c) || Ascii.isDigit(c)) {
                    throw unknown(start, (char) c);
                }
                yield c;
            }
        };
    }

    private PatternException unknown(int start, char c) {
        if (c == 'E') {
            return in.error(in.spanFrom(start), "\\E", "ends no quote", "Remove it, or open the quote with \\Q.");
        }
        if (Ascii.isDigit(c) || "AbBGkRXzZ".indexOf(c) >= 0) {
            String advice = c == 'b'
                    ? "Write \\x08 for a backspace, or move the word boundary out of the class."
                    : Ascii.isDigit(c) ? "Start an octal escape with \\0." : "Move it out of the class.";
            return in.error(in.spanFrom(start), "\\" + c, "cannot stand in a character class", advice);
        }
        return in.error(
                start,
                "unknown escape \\" + c,
                "Remove the backslash to match the letter, or double it to match both.");
    }

    private int octal(int start) throws PatternException {
        int value = in.acceptDigit(8);
        if (value < 0) {
            throw in.error(start, "malformed octal escape", "Follow \\0 with one to three octal digits: \\00 is NUL.");
        }
        for (int more = value <= 3 ? 2 : 1; more > 0; more--) {
            int digit = in.acceptDigit(8);
            value = digit < 0 ? value : 8 * value + digit;
        }
        return value;
    }

    private int control(int start) throws PatternException {
        if (in.peek() == END) {
            throw in.error(start, "incomplete control escape", "Follow \\c with a letter, as in \\cM.");
        }
        return in.next() ^ 0x40;
    }

    private int hex(int start) throws PatternException {
        String advice = "Write two hex digits, as in \\x41, or a code point up to 10FFFF in braces, as in \\x{1F680}.";
        if (!in.accept('{')) {
            return hexDigits(2, start, advice);
        }
        int value = hexDigits(1, start, advice);
        while (!in.accept('}')) {
            value = 16 * value + hexDigits(1, start, advice);
            if (value > Character.MAX_CODE_POINT) {
                throw in.error(in.spanFrom(start), "code point", "is too large", advice);
            }
        }
        return value;
    }

    /** Two adjacent escapes for the halves of a surrogate pair are one code point. */
    private int utf16(int start) throws PatternException {
        String advice = "Write four hex digits, as in \\u00E9, or use braces, as in \\x{1F680}.";
        char first = (char) hexDigits(4, start, advice);
        int between = in.position();
        if (Character.isHighSurrogate(first) && in.accept('\\') && in.accept('u')) {
            char second = (char) hexDigits(4, between, advice);
            if (Character.isLowSurrogate(second)) {
                return Character.toCodePoint(first, second);
            }
        }
        in.moveTo(between);
        return first;
    }

    private int hexDigits(int count, int start, String advice) throws PatternException {
        int value = 0;
        for (int i = 0; i < count; i++) {
            int digit = Ascii.digit(in.next(), 16);
            if (digit < 0) {
                throw in.error(start, "malformed hexadecimal escape", advice);
            }
            value = 16 * value + digit;
        }
        return value;
    }

    private int named(int start) throws PatternException {
        String advice = "Give a Unicode name in braces, as in \\N{EURO SIGN}.";
        if (!in.accept('{')) {
            throw in.error(start, "missing character name", advice);
        }
        try {
            return Character.codePointOf(readToBrace(start, "character name"));
        } catch (IllegalArgumentException e) {
            throw in.error(start, "unknown character name", advice);
        }
    }
}
