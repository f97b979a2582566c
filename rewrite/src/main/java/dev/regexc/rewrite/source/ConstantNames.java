package dev.regexc.rewrite.source;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openrewrite.Cursor;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;

/** Names a lifted pattern: as the code already calls it, or by what it matches, or by its words, or else by where it is used. */
final class ConstantNames {
    private static final int MAX_LENGTH = 36;

    /** What stands around the telling part of many patterns. */
    private static final String PADDING = "\\\\s\\*|(?<!\\\\)\\.\\*\\??";

    /** Syntax that contains letters. */
    private static final Pattern LETTERED_SYNTAX =
            Pattern.compile("\\\\[pP]\\{\\w+}|\\\\.|\\[(?:\\\\.|[^]])*+]|\\(\\?[a-zA-Z-]+[:)]");

    /** A tag of HTML or XML, such as {@code <br\s*\/?>}. */
    private static final Pattern TAG = Pattern.compile("(?:\\(\\?\\w+\\))?<(/?\\??)([A-Za-z]\\w*)[^<]*>");

    /** A word, or an atom with its quantifier. */
    private static final Pattern TOKEN = Pattern.compile(
            "([A-Za-z][A-Za-z0-9]+(?![*+?{]))|(\\[[^\\[\\]]+]|\\\\p\\{\\w+}|\\\\?.)(?:([*+]|\\{[\\d,]+})|\\?)?",
            Pattern.DOTALL);

    private static final Map<String, String> ATOMS = Map.ofEntries(
            entry("\\s", "WHITESPACE"),
            entry("\\S", "NON_WHITESPACE"),
            entry("\\d", "DIGIT"),
            entry("[0-9]", "DIGIT"),
            entry("\\D", "NON_DIGIT"),
            entry("[^0-9]", "NON_DIGIT"),
            entry("\\w", "WORD_CHAR"),
            entry("\\W", "NON_WORD_CHAR"),
            entry("[a-z]", "LOWER_CASE_LETTER"),
            entry("[A-Z]", "UPPER_CASE_LETTER"),
            entry("[a-zA-Z]", "LETTER"),
            entry("[A-Za-z]", "LETTER"),
            entry("\\p{L}", "LETTER"),
            entry("[^a-zA-Z0-9]", "NON_ALPHANUMERIC"),
            entry("[^A-Za-z0-9]", "NON_ALPHANUMERIC"),
            entry("\\R", "LINE_BREAK"),
            entry("\\n", "NEWLINE"),
            entry("\n", "NEWLINE"),
            entry("\\r", "CR"),
            entry("\r", "CR"),
            entry("\\t", "TAB"),
            entry("\t", "TAB"),
            entry("\\.", "DOT"),
            entry("\\\\", "BACKSLASH"),
            entry("/", "SLASH"),
            entry("-", "HYPHEN"),
            entry("_", "UNDERSCORE"),
            entry("\"", "QUOTE"),
            entry("\\|", "PIPE"),
            entry("|", "OR"));

    private ConstantNames() {}

    static String choose(Candidate pattern, Predicate<String> isTaken) {
        String regex = pattern.text();
        String base = Stream.of(given(pattern), tag(regex), described(regex), byWords(regex), byContext(pattern))
                .flatMap(Optional::stream)
                .findFirst()
                .orElse("PATTERN");
        return unique(
                isTaken.test(base)
                                && !base.endsWith("PATTERN")
                                && given(pattern).isPresent()
                        ? base + "_PATTERN"
                        : base,
                isTaken);
    }

    private static Optional<String> tag(String regex) {
        Matcher tag = TAG.matcher(regex);
        return tag.matches()
                ? Optional.of(upperSnake(tag.group(2)) + (tag.group(1).equals("/") ? "_END_TAG" : "_TAG"))
                : Optional.empty();
    }

    static String unique(String base, Predicate<String> isTaken) {
        String separator = base.equals(base.toUpperCase(Locale.ROOT)) ? "_" : "";
        String name = base;
        for (int number = 2; isTaken.test(name); number++) {
            name = base + separator + number;
        }
        return name;
    }

    /** The name of the variable that holds the pattern, or its text. */
    static Optional<String> given(Candidate pattern) {
        J user = Cursors.user(pattern.at()).getValue();
        Optional<String> holder =
                pattern.isPassed() || pattern.origin().isCompile() ? targetOf(user) : Optional.empty();
        Optional<String> text = Optional.ofNullable(Variables.typeOf(Cursors.tree(pattern.written())))
                .map(JavaType.Variable::getName);
        return holder.flatMap(ConstantNames::telling)
                .or(() -> text.flatMap(ConstantNames::telling)
                        .map(name -> name.replaceFirst("(_(REGEXP?|RE|PATTERN|STRING|STR))+$", "")));
    }

    private static Optional<String> targetOf(J tree) {
        if (tree instanceof J.VariableDeclarations.NamedVariable variable) {
            return Optional.of(variable.getSimpleName());
        }
        return tree instanceof J.Assignment assignment
                ? Optional.ofNullable(Variables.typeOf(assignment.getVariable()))
                        .map(JavaType.Variable::getName)
                : Optional.empty();
    }

    private static Optional<String> telling(String name) {
        return Optional.of(upperSnake(name))
                .filter(upper ->
                        !upper.matches("(.|R[EX]|P[AT]|PATT?(ERN)?|PTRN|REGEXP?|EXPR(ESSION)?|REGEX_PATTERN)_?\\d*"));
    }

    /** The words that a pattern looks for, or that name its groups, if they are few. */
    private static Optional<String> byWords(String regex) {
        List<String> words = Stream.of(
                        LETTERED_SYNTAX.matcher(regex).replaceAll(" ").split("[^A-Za-z]+"))
                .filter(word -> word.length() > 1)
                .map(ConstantNames::upperSnake)
                .distinct()
                .toList();
        return Optional.of(String.join("_", words))
                .filter(name -> !words.isEmpty() && words.size() <= 3 && name.length() <= MAX_LENGTH);
    }

    /** The field that the call helps to initialize, or the method that it is in. */
    private static Optional<String> byContext(Candidate pattern) {
        String suffix = pattern.origin().call().getSimpleName().equals("split") ? "_SEPARATOR" : "";
        for (Cursor outer : Cursors.ancestors(pattern.at())) {
            J tree = outer.getValue();
            String name = null;
            if (tree instanceof J.MethodDeclaration method) {
                name = method.getSimpleName().replaceFirst("^(is|get|has|to|test)(?=\\p{Lu})", "");
            } else if (tree instanceof J.EnumValue constant) {
                name = constant.getName().getSimpleName();
            } else if (tree instanceof J.VariableDeclarations field && Cursors.isMember(outer)) {
                name = field.getVariables().get(0).getSimpleName();
            }
            if (name != null) {
                String stem = upperSnake(name).replaceFirst("_?(PATTERNS?|REGEX(ES|P)?)$", "");
                return stem.isEmpty() ? Optional.empty() : Optional.of(stem + suffix);
            }
        }
        return Optional.empty();
    }

    private static String upperSnake(String name) {
        return name.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})", "_")
                .toUpperCase(Locale.ROOT);
    }

    /** Spells out a pattern of a few plain parts: {@code \s*,\s*} is COMMA, and {@code /+$} is TRAILING_SLASHES. */
    static Optional<String> described(String regex) {
        String core = regex.replaceAll(regex.matches("\\^?\\\\s\\*\\$?") ? "" : PADDING, "")
                .replaceAll("(\\\\r|\r)\\?(\\\\n|\n)", "\\\\R");
        boolean leading = core.startsWith("^");
        boolean trailing = core.endsWith("$") && !core.endsWith("\\$") && core.length() > 1;
        List<String> words = new ArrayList<>();
        if (leading != trailing) {
            words.add(leading ? "LEADING" : "TRAILING");
        }
        Matcher token = TOKEN.matcher(core.substring(leading ? 1 : 0, core.length() - (trailing ? 1 : 0)));
        while (token.find()) {
            Optional<String> word = token.group(1) != null
                    ? Optional.of(upperSnake(token.group(1)))
                    : atom(token.group(2)).map(name -> token.group(3) != null ? plural(name) : name);
            if (word.isEmpty()) {
                return Optional.empty();
            }
            int last = words.size() - 1;
            if (last >= 0 && plural(words.get(last)).equals(plural(word.get()))) {
                words.set(last, plural(word.get()));
            } else {
                words.add(word.get());
            }
        }
        return Optional.of(String.join("_", words))
                .filter(name -> words.size() <= 3
                        && name.length() <= MAX_LENGTH
                        && name.matches("(?=...)[A-Z][^_]*(_[^_]+){0,3}"));
    }

    private static Optional<String> atom(String atom) {
        if (ATOMS.containsKey(atom)) {
            return Optional.of(ATOMS.get(atom));
        } else if (atom.length() > 2 && atom.startsWith("[")) {
            return members(atom.substring(1, atom.length() - 1));
        }
        char c = atom.charAt(atom.length() - 1);
        boolean isSyntax = atom.length() == 1 && ".()[]{}^$*+?".indexOf(c) >= 0;
        return isSyntax || c < ' ' || c > '~' || Character.isLetterOrDigit(c)
                ? Optional.empty()
                : Optional.of(ATOMS.getOrDefault(
                        String.valueOf(c),
                        Character.getName(c)
                                .replaceAll(" SIGN| MARK|CURLY |SQUARE ", "")
                                .replaceAll("\\W", "_")));
    }

    private static Optional<String> members(String set) {
        List<Optional<String>> names = Pattern.compile("\\\\?.", Pattern.DOTALL)
                .matcher(set)
                .results()
                .map(member -> atom(member.group().replaceFirst("^[.|(){}$*+?]$", "\\\\$0")))
                .toList();
        return names.size() > 3 || names.contains(Optional.<String>empty()) || set.matches(".+-.+")
                ? Optional.empty()
                : Optional.of(String.join(
                        "_OR_", names.stream().flatMap(Optional::stream).toList()));
    }

    private static String plural(String name) {
        if (name.endsWith("WHITESPACE") || name.endsWith("S") || name.contains("_OR_")) {
            return name;
        }
        return name + (name.endsWith("SH") ? "ES" : "S");
    }
}
