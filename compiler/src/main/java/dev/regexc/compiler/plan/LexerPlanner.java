package dev.regexc.compiler.plan;

import dev.regexc.compiler.automata.Contest;
import dev.regexc.compiler.automata.Lengths;
import dev.regexc.compiler.automata.Product;
import dev.regexc.compiler.automata.RuleDfa;
import dev.regexc.compiler.automata.Trees;
import dev.regexc.compiler.plan.LexerPlan.Loner;
import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.syntax.ParsedPattern;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Checks a lexer's rules, and puts as many of them as fit into one table. */
public final class LexerPlanner {
    /** Each takes eight bytes at run time. */
    private static final int MAX_ENTRIES = 1_000_000;

    private static final int MAX_NAMED_WINNERS = 3;

    private final List<Member> rules;
    private final Options options;
    private final Map<Integer, String> names = new HashMap<>();

    /** The DFA of each rule that has one, by its number. */
    private final Map<Integer, RuleDfa> offers = new LinkedHashMap<>();

    private LexerPlanner(List<Member> rules, Options options) {
        this.rules = rules;
        this.options = options;
        for (Member rule : rules) {
            names.put(rule.number(), rule.name());
            rule.lowered()
                    .flatMap(nfa -> RuleDfa.offering(rule.number(), nfa))
                    .ifPresent(dfa -> offers.put(rule.number(), dfa));
        }
    }

    /** The message for a rule that can match the empty text, with which a lexer would never move on. */
    public static Optional<String> error(Member rule) {
        ParsedPattern pattern = rule.plan().pattern();
        // What an irregular construct matches is unknown, so only a way around it counts here.
        Node known = Trees.rewrite(
                pattern.root(),
                node -> node instanceof Node.Irregular ? new Node.Chars(node.span(), CodePointSet.ALL) : node);
        boolean nullable = Lengths.of(known).min() == 0;
        boolean empty = isRegular(pattern.root())
                ? nullable && !RuleDfa.neverOffersEmpty(pattern.root())
                : nullable
                        || Pattern.compile(pattern.text(), pattern.flags())
                                .matcher("")
                                .lookingAt();
        return Optional.of("""
                        rule %s can match the empty text
                        A token needs at least one char. Write + for *, or make some part required.""".formatted(rule.name())).filter(message -> empty);
    }

    private static boolean isRegular(Node root) {
        return Trees.find(root, Node.Irregular.class::isInstance).isEmpty();
    }

    /** Plans rules that are in the order of their numbers, and of which none has an {@link #error}. */
    public static LexerPlan plan(int constants, List<Member> rules, Options options) {
        return new LexerPlanner(rules, options).plan(constants);
    }

    private LexerPlan plan(int constants) {
        List<Integer> bySize = offers.entrySet().stream()
                .sorted(Comparator.comparingInt(offer -> offer.getValue().dfa().size()))
                .map(Map.Entry::getKey)
                .toList();
        // It is the large DFAs that multiply, so leave out none, then the largest, the largest two, four and so on.
        for (int without = 0; ; without = Math.min(bySize.size(), Math.max(1, 2 * without))) {
            Set<Integer> joined = Set.copyOf(bySize.subList(0, bySize.size() - without));
            List<Loner> loners = loners(joined);
            Optional<RuleDfa> table = table(joined, loners);
            if (table.isPresent() || joined.isEmpty()) {
                Map<Integer, String> warnings = warnings(table.orElseThrow(), constants);
                if (options.forceFallback()) {
                    loners = loners(Set.of());
                    table = table(Set.of(), loners);
                }
                boolean chained = options.accelerators()
                        && table.orElseThrow().contextSteps().isEmpty();
                return new LexerPlan(constants, rules, table.orElseThrow(), chained, loners, warnings);
            }
        }
    }

    private Optional<RuleDfa> table(Set<Integer> joined, List<Loner> loners) {
        List<RuleDfa> factors = new ArrayList<>();
        offers.forEach((rule, dfa) -> {
            if (joined.contains(rule)) {
                factors.add(dfa);
            }
        });
        return Product.ofFirst(factors, loners.stream().map(Loner::first).toList(), MAX_ENTRIES);
    }

    private List<Loner> loners(Set<Integer> joined) {
        return rules.stream()
                .filter(rule -> !joined.contains(rule.number()))
                .map(rule -> new Loner(rule, first(rule), reason(rule)))
                .toList();
    }

    private CodePointSet first(Member rule) {
        CodePointSet chars = rule.plan() instanceof AutomatonPlan plan ? plan.firstChars() : Guards.ANY;
        return chars.intersects(CharSets.HIGH_HALVES) ? chars.union(CodePointSet.BMP.complement()) : chars;
    }

    private String reason(Member rule) {
        if (!(rule.plan() instanceof AutomatonPlan)) {
            return "it backtracks";
        }
        if (options.forceFallback()) {
            return "tables are switched off";
        }
        return offers.containsKey(rule.number())
                ? "the table would be too large"
                : "it looks more than one char past its end, or has no small DFA";
    }

    private Map<Integer, String> warnings(RuleDfa table, int skip) {
        Contest contest = new Contest(table);
        Map<Integer, String> warnings = new TreeMap<>();
        Map<List<Object>, String> firstWithPattern = new HashMap<>();
        for (Member rule : rules) {
            ParsedPattern pattern = rule.plan().pattern();
            String twin = firstWithPattern.putIfAbsent(List.of(pattern.text(), pattern.flags()), rule.name());
            if (twin != null) {
                warnings.put(rule.number(), """
                        rule %s can never win: %s has the same pattern, and is declared first
                        Remove one of the two, or change its pattern.""".formatted(rule.name(), twin));
            } else if (isRegular(pattern.root())) {
                Optional.ofNullable(offers.get(rule.number()))
                        .or(() -> RuleDfa.possibleEnds(rule.number(), pattern.root()))
                        .flatMap(own -> contest.defeatOf(rule.number(), own))
                        .ifPresent(
                                defeat -> warnings.put(rule.number(), describe(rule, defeat, rule.number() == skip)));
            }
        }
        return warnings;
    }

    private String describe(Member rule, Contest.Defeat defeat, boolean isSkip) {
        String winners = defeat.winners().stream()
                        .limit(MAX_NAMED_WINNERS)
                        .map(names::get)
                        .collect(Collectors.joining(" or "))
                + (defeat.winners().size() > MAX_NAMED_WINNERS ? " or another rule" : "");
        String winner = names.get(defeat.winner());
        String example = defeat.example()
                .codePoints()
                .mapToObj(c -> c >= ' ' && c <= '~'
                        ? Character.toString(c)
                        : CodePointSet.of(c).toString())
                .collect(Collectors.joining("", "\"", "\""));
        String cure = defeat.longer() || isSkip
                ? "Change one of the two patterns."
                : "Declare " + rule.name() + " before " + winner + ", or change one of the two patterns.";
        return "rule %s can never win: %s always beats it\nWhere it offers %s, %s %s. %s"
                .formatted(
                        rule.name(),
                        winners,
                        example,
                        winner,
                        defeat.longer() ? "offers more" : "offers as much and comes first",
                        cure);
    }
}
