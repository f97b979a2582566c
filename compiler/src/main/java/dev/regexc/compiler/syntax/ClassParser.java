package dev.regexc.compiler.syntax;

import static dev.regexc.compiler.syntax.PatternReader.END;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.PatternSyntaxException;

/** Parses one bracketed character class, with the classes nested in it. */
final class ClassParser {
    private final PatternReader in;
    private final Escapes escapes;

    /** Every character, range and predefined class met so far. */
    private final List<CodePointSet> members = new ArrayList<>();

    /**
     * Whether {@code &&} was used other than once between two operands. In forms such as {@code [a[b]&&]} and
     * {@code [a&&[b]c&&d]} the JDK follows no common rule, so we ask it what the class holds.
     */
    private boolean askJdk;

    private ClassParser(PatternReader in) {
        this.in = in;
        this.escapes = new Escapes(in);
    }

    /** Reads from the opening bracket, where the reader stands, to the closing one. */
    static Node parse(PatternReader in) throws PatternException {
        int start = in.position();
        ClassParser parser = new ClassParser(in);
        CodePointSet set = parser.bracketed();
        Span span = in.spanFrom(start);
        if (!parser.askJdk) {
            return new Node.Chars(span, set);
        }
        // The JDK tests each member against each bound, which is quicker than handling as many ranges.
        in.countRanges(
                start,
                parser.members.stream().mapToLong(CodePointSet::rangeCount).sum() * parser.members.size() / 16);
        String advice = "Put a class on each side of &&, or write \\& to match an ampersand.";
        try {
            return JdkCompiler.classMembers(in.text(start, in.position()), in.flags(), parser.members)
                    .<Node>map(members -> new Node.Chars(span, members))
                    .orElse(new Node.Irregular(span, "intersection without an operand", advice));
        } catch (PatternSyntaxException e) {
            throw in.error(span, "intersection", "lacks an operand", advice);
        }
    }

    private CodePointSet bracketed() throws PatternException {
        int start = in.position();
        in.enter(start);
        in.nextRaw();
        boolean negated = in.peekRaw(0) == '^' && in.accept('^');
        CodePointSet set = operand(start, true);
        for (int operators = 1; !in.accept(']'); operators++) {
            in.next();
            in.next();
            askJdk |= operators > 1 || in.peek() == ']';
            set = set.intersect(operand(start, false));
        }
        in.leave();
        in.countRanges(start, set.rangeCount());
        return negated ? set.complement() : set;
    }

    /** The union of the members up to {@code &&} or the closing bracket. */
    private CodePointSet operand(int classStart, boolean first) throws PatternException {
        CodePointSet.Builder union = new CodePointSet.Builder();
        for (boolean leading = first; leading || in.peek() != ']'; leading = false) {
            if (in.peek() == '[') {
                union.add(bracketed());
                continue;
            }
            if (in.peek() == '&') {
                int ampersand = in.position();
                in.nextRaw();
                if (in.peek() == '&') {
                    askJdk |= leading;
                    in.moveTo(ampersand);
                    break;
                }
                askJdk |= !first;
                // The JDK steps back by one only, so under COMMENTS it loses an ampersand that a space follows.
                in.moveTo(in.position() - 1);
            }
            CodePointSet member = member(classStart);
            members.add(member);
            union.add(member);
        }
        return union.build();
    }

    private CodePointSet member(int classStart) throws PatternException {
        if (atClassEscape(in.peek() == '\\' && in.peekRaw(2) == '-')) {
            return escapes.readClass();
        }
        int start = in.position();
        int first = codePoint(classStart);
        if (in.peek() != '-' || in.peekRaw(1) == '[' || in.peekRaw(1) == ']') {
            return CaseRules.single(first, in.flags());
        }
        in.nextRaw();
        if (atClassEscape(true)) {
            escapes.readClass();
            throw in.error(in.spanFrom(start), "range", "ends in a class", "Write \\- to match a hyphen.");
        }
        int last = codePoint(classStart);
        if (last < first) {
            throw in.error(
                    in.spanFrom(start), "range", "runs backwards", "Swap its ends, or write \\- to match a hyphen.");
        }
        CodePointSet range = CaseRules.range(first, last, in.flags());
        in.countRanges(start, range.rangeCount());
        return range;
    }

    /** Next to a hyphen, {@code \v} keeps its old meaning of one vertical tab. */
    private boolean atClassEscape(boolean nextToHyphen) {
        return escapes.atClass() && !(nextToHyphen && in.peekRaw(1) == 'v');
    }

    private int codePoint(int classStart) throws PatternException {
        if (in.peek() == END) {
            throw in.error(
                    in.span(classStart, classStart + 1),
                    "unclosed character class",
                    "",
                    "Close it with ], or write \\[ to match a bracket.");
        }
        return escapes.readCodePoint();
    }
}
