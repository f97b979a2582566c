package dev.regexc.cli;

import dev.regexc.cli.text.Flag;
import dev.regexc.cli.text.Quoted;
import dev.regexc.compiler.automata.Nfa;
import dev.regexc.compiler.check.PatternCheck;
import dev.regexc.compiler.hazard.Call;
import dev.regexc.compiler.hazard.HazardSearch;
import dev.regexc.compiler.plan.AutomatonPlan;
import dev.regexc.compiler.plan.EnginePlan;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.plan.Plan;
import dev.regexc.compiler.plan.Use;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.compiler.syntax.PatternException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

@Command(name = "explain", description = "Says what a pattern means, and how regexc will match it.")
final class ExplainCommand implements Callable<Integer> {
    @Parameters(paramLabel = "PATTERN", converter = PatternArgument.class, description = "The pattern.")
    private String pattern = "";

    private final PatternOptions options;
    private final PrintWriter out;

    ExplainCommand(PatternOptions options, PrintWriter out) {
        this.options = options;
        this.out = out;
    }

    @Override
    public Integer call() throws PatternException {
        PatternCheck check = options.check(pattern, Options.DEFAULT);
        Plan plan = check.plan().orElseThrow();
        if (options.flags != 0) {
            section("Flags", List.of(Flag.names(options.flags)));
        }
        section("Meaning", Outline.of(plan.pattern()));
        section("Groups", groups(plan.pattern()));
        section("Engine", engine(plan));
        section("On java.util.regex", hazards(plan.pattern()));
        section("Shortest matching text", List.of(ShortestText.describe(plan)));
        check.warnings().forEach(warning -> section("Warning", warning.lines().toList()));
        return ExitCode.OK;
    }

    private void section(String heading, List<String> lines) {
        out.println(heading);
        lines.forEach(line -> out.println("  " + Quoted.visible(line)));
    }

    private static List<String> groups(ParsedPattern pattern) {
        Map<Integer, String> texts = new TreeMap<>();
        collectGroups(pattern.written(), pattern.text(), texts);
        GroupNames names = new GroupNames(pattern);
        List<String> lines = new ArrayList<>();
        for (int group = 1; group <= pattern.groupCount(); group++) {
            // The parser drops a group whose capture the JDK always forgets, as in ()*.
            lines.add(names.numberAndName(group) + ": " + texts.getOrDefault(group, "never set"));
        }
        return lines.isEmpty() ? List.of("none") : lines;
    }

    private static void collectGroups(Node node, String pattern, Map<Integer, String> texts) {
        if (node instanceof Node.Group group) {
            texts.put(
                    group.number(),
                    pattern.substring(group.span().start(), group.span().end()));
        }
        node.children().forEach(child -> collectGroups(child, pattern, texts));
    }

    private static List<String> hazards(ParsedPattern pattern) {
        List<String> lines = new ArrayList<>();
        for (Call call : List.of(Call.MATCHES, Call.FIND_ALL)) {
            HazardSearch.Result result = HazardSearch.run(pattern, Set.of(call));
            lines.add(result.worst()
                    .map(hazard -> "It can fail by " + hazard.summary() + ": "
                            + hazard.attack().expression(hazard.chars()))
                    .orElseGet(() -> result.gaveUp()
                            ? "Whether " + call.method() + " can hang is unknown."
                            : result.slowOnMarks()
                                    ? "Its \\b makes " + call.method() + " slow on a long run of combining marks."
                                    : "No text was found on which " + call.method()
                                            + " hangs or overflows the stack."));
        }
        return lines;
    }

    private static List<String> engine(Plan plan) {
        if (!(plan instanceof AutomatonPlan automata)) {
            return plan.explanation(Use.ALL);
        }
        EnginePlan engines = EnginePlan.of(automata, Use.ALL);
        List<String> lines = new ArrayList<>();
        lines.add("The NFA has %s states, over %s character classes."
                .formatted(automata.nfa().size(), automata.alphabet().size()));
        lines.addAll(engines.explanation());
        boolean capturesAround = automata.nfa().lookarounds().stream().anyMatch(Nfa.Lookaround::captures);
        if (capturesAround) {
            lines.add("No table can track a group inside a lookaround.");
        }
        // That alone accounts for one missing table.
        long missing =
                engines.tables().values().stream().filter(Optional::isEmpty).count() - (capturesAround ? 1 : 0);
        lines.add(
                missing > 0
                        ? "A table is left out where its DFA exceeds the build's budget. Time is still linear."
                        : "Time is linear in the text.");
        return lines;
    }
}
