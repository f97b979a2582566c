package dev.regexc.compiler.syntax;

import static dev.regexc.compiler.syntax.PatternReader.END;

import dev.regexc.compiler.syntax.Node.Alternation;
import dev.regexc.compiler.syntax.Node.Anchor;
import dev.regexc.compiler.syntax.Node.Anchor.Kind;
import dev.regexc.compiler.syntax.Node.Atomic;
import dev.regexc.compiler.syntax.Node.Chars;
import dev.regexc.compiler.syntax.Node.Concat;
import dev.regexc.compiler.syntax.Node.Group;
import dev.regexc.compiler.syntax.Node.Irregular;
import dev.regexc.compiler.syntax.Node.Look;
import dev.regexc.internal.Nullable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A recursive-descent parser for the syntax of {@link Pattern}. It accepts what the running JDK accepts. */
public final class Parser {
    /** How deep groups and classes may nest. */
    public static final int MAX_NESTING = 250;

    private static final int UNICODE_CLASSES_AND_CASE = Pattern.UNICODE_CHARACTER_CLASS | Pattern.UNICODE_CASE;

    private final PatternReader in;
    private final Escapes escapes;
    private final Repetitions repetitions = new Repetitions();
    private final Map<String, Integer> namedGroups = new LinkedHashMap<>();
    private int groupCount;
    private boolean hasBackreference;

    /** Each lookbehind by the position of its closing parenthesis, which is where the JDK objects to one. */
    private final Map<Integer, Span> lookbehinds = new HashMap<>();

    /** Where canonical equivalence was switched on, if it was. */
    private @Nullable Span canonicalEquivalence;

    private Parser(String pattern, int flags, ParserLimits limits) {
        in = new PatternReader(pattern, flags, limits);
        escapes = new Escapes(in);
        canonicalEquivalence = in.has(Pattern.CANON_EQ) ? new Span(0, pattern.length()) : null;
    }

    /**
     * Turns a pattern into its tree.
     *
     * @param flags the flags of {@link Pattern}
     * @throws PatternException if the pattern is invalid, or nested deeper than {@link #MAX_NESTING}
     */
    public static ParsedPattern parse(String pattern, int flags) throws PatternException {
        return parse(pattern, flags, ParserLimits.BUILD);
    }

    /** The same with other limits, for a pattern that is compiled at run time. One with canonical equivalence may then be invalid and still pass. */
    public static ParsedPattern parse(String pattern, int flags, ParserLimits limits) throws PatternException {
        if (pattern.length() > limits.length()) {
            throw PatternException.unsupported(
                    String.format(Locale.ROOT, "pattern is longer than the limit of %,d chars", limits.length()),
                    pattern,
                    new Span(limits.length(), pattern.length()),
                    "Split it into several patterns.");
        }
        int implied = (flags & Pattern.UNICODE_CHARACTER_CLASS) != 0 ? flags | UNICODE_CLASSES_AND_CASE : flags;
        if ((flags & Pattern.LITERAL) != 0) {
            Node literal = literal(pattern, implied);
            return new ParsedPattern(pattern, flags, literal, literal, 0, Map.of(), false);
        }
        Parser parser = new Parser(pattern, implied, limits);
        Node written = parser.root();
        // Under canonical equivalence, the JDK writes out every order of a letter's marks.
        boolean mayExplode = parser.canonicalEquivalence != null && !limits.equals(ParserLimits.BUILD);
        boolean startsInsidePairs = !mayExplode && parser.askJdk(flags);
        Node root = parser.hasBackreference ? Backreferences.expand(written) : written;
        Map<String, Integer> names = Collections.unmodifiableMap(parser.namedGroups);
        return new ParsedPattern(pattern, flags, written, root, parser.groupCount, names, startsInsidePairs);
    }

    private static Node literal(String text, int flags) {
        List<Node> parts = new ArrayList<>();
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            Span span = new Span(at, text.offsetByCodePoints(at, 1));
            parts.add(new Chars(span, CaseRules.inRun(text.codePointAt(at), flags)));
        }
        return concat(new Span(0, text.length()), parts);
    }

    /** Lets the JDK have the last word on validity, and returns whether its search starts inside surrogate pairs. */
    private boolean askJdk(int flags) throws PatternException {
        try {
            return JdkCompiler.startsInsidePairs(in.text(), flags);
        } catch (PatternSyntaxException e) {
            Span lookbehind = lookbehinds.get(e.getIndex() + 1);
            if (lookbehind != null && e.getDescription().startsWith("Look-behind")) {
                throw in.error(
                        lookbehind,
                        "lookbehind",
                        "has no obvious maximum length",
                        "Give its loops a bound, as in {0,100}, and write out any repeated group or backreference.");
            }
            int position = Math.max(0, e.getIndex());
            throw in.error(
                    in.span(position, position + 1),
                    "invalid syntax",
                    "",
                    "java.util.regex says: " + e.getDescription() + ".");
        }
    }

    private Node root() throws PatternException {
        Node root = alternation();
        int start = in.position();
        if (in.next() != END) {
            throw in.error(start, "unmatched )", "Remove it, or write \\) to match a parenthesis.");
        }
        if (canonicalEquivalence == null) {
            return root;
        }
        Node irregular = new Irregular(
                canonicalEquivalence,
                "canonical equivalence (CANON_EQ)",
                "Normalize the text with java.text.Normalizer, and drop the flag.");
        return new Concat(root.span(), List.of(irregular, root));
    }

    private Node alternation() throws PatternException {
        int start = in.position();
        List<Node> branches = new ArrayList<>();
        do {
            branches.add(sequence());
        } while (in.accept('|'));
        return branches.size() == 1 ? branches.get(0) : new Alternation(in.spanFrom(start), branches);
    }

    private Node sequence() throws PatternException {
        int start = in.position();
        List<Node> parts = new ArrayList<>();
        while (in.peek() != END && in.peek() != '|' && in.peek() != ')') {
            if (in.peek() == '(') {
                group().ifPresent(parts::add);
            } else if (atLiteral()) {
                literals(parts);
            } else {
                parts.add(quantifiedAtom(in.position(), atom()));
            }
        }
        return concat(in.spanFrom(start), parts);
    }

    private static Node concat(Span span, List<Node> parts) {
        return parts.size() == 1 ? parts.get(0) : new Concat(span, parts);
    }

    private Node quantifiedAtom(int start, Node atom) throws PatternException {
        return quantified(start, atom, (span, quantifier) -> repetitions.ofAtom(span, atom, quantifier));
    }

    private Node quantified(int start, Node node, BiFunction<Span, Quantifier, Node> repeat) throws PatternException {
        Optional<Quantifier> quantifier = Quantifier.read(in);
        return quantifier.isPresent() ? repeat.apply(in.spanFrom(start), quantifier.get()) : node;
    }

    private boolean atLiteral() {
        if (in.peek() == '\\') {
            return !escapes.atClass() && "123456789kAbBGRXzZ".indexOf(in.peekRaw(1)) < 0;
        }
        return in.peek() != END && "^$.|()[?*+{".indexOf(in.peek()) < 0;
    }

    /** Reads a run of literals, whose case rule depends on its length. A quantified literal is not part of the run. */
    private void literals(List<Node> parts) throws PatternException {
        record Literal(Span span, int codePoint) {}
        List<Literal> run = new ArrayList<>();
        Node repeated = null;
        while (repeated == null && atLiteral()) {
            int start = in.position();
            int c = escapes.readCodePoint();
            Span span = in.spanFrom(start);
            if (Quantifier.startsWith(in.peek())) {
                repeated = quantifiedAtom(start, new Chars(span, CaseRules.single(c, in.flags())));
            } else {
                run.add(new Literal(span, c));
            }
        }
        for (Literal literal : run) {
            int c = literal.codePoint();
            CodePointSet set = run.size() == 1 ? CaseRules.single(c, in.flags()) : CaseRules.inRun(c, in.flags());
            parts.add(new Chars(literal.span(), set));
        }
        if (repeated != null) {
            parts.add(repeated);
        }
    }

    private Node atom() throws PatternException {
        int start = in.position();
        if (in.peek() == '[') {
            return ClassParser.parse(in);
        }
        if (in.peek() == '{') {
            // A count with nothing before it repeats the empty text.
            return new Concat(in.spanFrom(start), List.of());
        }
        if (escapes.atClass()) {
            CodePointSet set = escapes.readClass();
            return new Chars(in.spanFrom(start), set);
        }
        int c = in.next();
        Span span = in.spanFrom(start);
        boolean multiline = in.has(Pattern.MULTILINE);
        return switch (c) {
            case '.' -> new Chars(span, CharClasses.dot(in.flags()));
            case '^' -> new Anchor(span, multiline ? byLines(Kind.LINE_START, Kind.UNIX_LINE_START) : Kind.TEXT_START);
            case '$' -> new Anchor(span, multiline ? byLines(Kind.LINE_END, Kind.UNIX_LINE_END) : lastLineEnd());
            case '\\' -> escape(start);
            default ->
                throw in.error(
                        span,
                        "quantifier " + (char) c,
                        "has nothing to repeat",
                        "Write \\" + (char) c + " to match the character, or put what it should repeat in a group.");
        };
    }

    private Kind lastLineEnd() {
        return byLines(Kind.LAST_LINE_END, Kind.UNIX_LAST_LINE_END);
    }

    private Kind byLines(Kind usual, Kind unix) {
        return in.has(Pattern.UNIX_LINES) ? unix : usual;
    }

    /** The escapes that cannot stand in a class. */
    private Node escape(int start) throws PatternException {
        int c = in.nextRaw();
        Span span = in.spanFrom(start);
        return switch (c) {
            case 'A' -> new Anchor(span, Kind.TEXT_START);
            case 'G' -> new Anchor(span, Kind.PREVIOUS_MATCH_END);
            case 'Z' -> new Anchor(span, lastLineEnd());
            case 'z' -> new Anchor(span, Kind.TEXT_END);
            case 'R' -> repetitions.lineBreak(span);
            case 'B' -> CharClasses.wordBoundary(span, true, in.flags());
            case 'b' ->
                in.peek() == '{' && in.peekRaw(1) == 'g'
                        ? graphemeBoundary(start)
                        : CharClasses.wordBoundary(span, false, in.flags());
            case 'X' ->
                new Irregular(span, "grapheme cluster \\X", "Write \\P{M}\\p{M}* for a character and its marks.");
            case 'k' -> namedReference(start);
            default -> numberedReference(start, c - '0');
        };
    }

    private Node graphemeBoundary(int start) throws PatternException {
        in.moveTo(in.position() + 2);
        if (in.next() != '}') {
            throw in.error(start, "malformed grapheme boundary", "Write \\b{g}.");
        }
        return new Irregular(
                in.spanFrom(start), "grapheme boundary \\b{g}", "Find the boundaries with java.text.BreakIterator.");
    }

    private Node namedReference(int start) throws PatternException {
        if (!in.accept('<')) {
            throw in.error(start, "malformed backreference", "Write \\k<name>.");
        }
        String name = in.groupName(start);
        Integer number = namedGroups.get(name);
        if (number == null) {
            throw in.error(
                    in.spanFrom(start),
                    "backreference",
                    "names no earlier group",
                    "Correct the name, or open the group (?<" + name + ">...) before it.");
        }
        return backreference(start, number, "\\k<" + name + ">");
    }

    /** Takes further digits for as long as they name a group that has been opened. */
    private Node numberedReference(int start, int firstDigit) {
        int number = firstDigit;
        int end = in.position();
        while (Ascii.isDigit(in.peek()) && 10 * number + in.peek() - '0' <= groupCount) {
            number = 10 * number + in.next() - '0';
            end = in.position();
        }
        in.moveTo(end);
        return backreference(start, number, "\\" + number);
    }

    private Node backreference(int start, int number, String written) {
        hasBackreference = true;
        int caseFlags = in.has(Pattern.CASE_INSENSITIVE) ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
        return new Node.Backreference(in.spanFrom(start), number, in.flags() & caseFlags, written);
    }

    /** Anything in parentheses, with its quantifier. Bare flags, {@code (?i)}, leave no node. */
    private Optional<Node> group() throws PatternException {
        int start = in.position();
        int outerFlags = in.flags();
        in.next();
        if (!in.accept('?')) {
            return Optional.of(capturingGroup(start));
        }
        int kind = in.peekRaw(0);
        if ("=!<>".indexOf(kind) >= 0) {
            in.nextRaw();
            return Optional.of(markedGroup(start, kind));
        }
        inlineFlags(start);
        if (in.accept(')')) {
            return Optional.empty();
        }
        int unexpected = in.next();
        if (unexpected != ':') {
            throw in.error(start, "unknown group type or flag", adviceOnGroup(unexpected));
        }
        Node body = body(start, outerFlags);
        return Optional.of(
                quantified(start, body, (span, quantifier) -> repetitions.ofPlainGroup(span, body, quantifier)));
    }

    /** Most unknown groups come from another dialect. */
    private static String adviceOnGroup(int unexpected) {
        return switch (unexpected) {
            case 'P', '\'' -> "Java writes a named group as (?<name>...).";
            case '#' -> "Java has no (?#...) comments: remove it, or use the COMMENTS flag.";
            case '(' -> "Java has no conditionals: write an alternation.";
            default -> "Follow (? with one of : = ! > <= <! <name>, or with flags out of idmsuxU and then : or ).";
        };
    }

    /** An atomic group, a lookaround or a named group. */
    private Node markedGroup(int start, int kind) throws PatternException {
        boolean behind = kind == '<';
        if (behind && in.peek() != '=' && in.peek() != '!') {
            String name = in.groupName(start);
            if (namedGroups.putIfAbsent(name, groupCount + 1) != null) {
                throw in.error(
                        in.spanFrom(start), "group name " + name, "is already taken", "Give each group its own name.");
            }
            return capturingGroup(start);
        }
        boolean negated = (behind ? in.next() : kind) == '!';
        Node body = body(start, in.flags());
        Span span = in.spanFrom(start);
        if (behind) {
            lookbehinds.put(in.position() - 1, span);
        }
        return quantifiedAtom(start, kind == '>' ? new Atomic(span, body) : new Look(span, body, behind, negated));
    }

    private Node capturingGroup(int start) throws PatternException {
        int number = ++groupCount;
        Node body = body(start, in.flags());
        Group group = new Group(in.spanFrom(start), body, number);
        return quantified(start, group, (span, quantifier) -> repetitions.ofCapturingGroup(span, group, quantifier));
    }

    /** Reads up to and including the closing parenthesis, where inline flags end. */
    private Node body(int start, int outerFlags) throws PatternException {
        in.enter(start);
        Node body = alternation();
        if (!in.accept(')')) {
            throw in.error(
                    in.span(start, start + 1),
                    "unclosed group",
                    "",
                    "Close it with ), or write \\( to match a parenthesis.");
        }
        in.leave();
        in.setFlags(outerFlags);
        return body;
    }

    /** Each flag acts at once: {@code (?x i)} is valid. */
    private void inlineFlags(int start) {
        while (inlineFlag(in.peek()) != 0) {
            int flag = inlineFlag(in.next());
            in.setFlags(in.flags() | flag);
            if (flag == Pattern.CANON_EQ && canonicalEquivalence == null) {
                canonicalEquivalence = in.spanFrom(start);
            }
        }
        if (in.accept('-')) {
            while (inlineFlag(in.peek()) != 0) {
                in.setFlags(in.flags() & ~inlineFlag(in.next()));
            }
        }
    }

    private static int inlineFlag(int letter) {
        return switch (letter) {
            case 'c' -> Pattern.CANON_EQ;
            case 'd' -> Pattern.UNIX_LINES;
            case 'i' -> Pattern.CASE_INSENSITIVE;
            case 'm' -> Pattern.MULTILINE;
            case 's' -> Pattern.DOTALL;
            case 'u' -> Pattern.UNICODE_CASE;
            case 'x' -> Pattern.COMMENTS;
            case 'U' -> UNICODE_CLASSES_AND_CASE;
            default -> 0;
        };
    }
}
