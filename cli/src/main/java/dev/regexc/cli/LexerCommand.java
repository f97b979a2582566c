package dev.regexc.cli;

import dev.regexc.cli.text.Quoted;
import dev.regexc.compiler.check.PatternCheck;
import dev.regexc.compiler.plan.LexerPlan;
import dev.regexc.compiler.plan.LexerPlanner;
import dev.regexc.compiler.plan.Member;
import dev.regexc.compiler.plan.Options;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "lexer", description = "Explains or draws the lexer that has several patterns as its rules.")
final class LexerCommand implements Callable<Integer> {
    private static final Pattern NAMED = Pattern.compile("([A-Z][A-Z0-9_]*)=(.*)", Pattern.DOTALL);

    @Option(
            names = "--skip",
            paramLabel = "PATTERN",
            converter = PatternArgument.class,
            description = "As the skip of @Lexer: a last rule, without flags, whose tokens are dropped.")
    private String skip = "";

    @Option(names = "--draw", description = "Prints its DFA in Graphviz's DOT language. Pipe it to: dot -Tsvg")
    private boolean draw;

    @Parameters(
            paramLabel = "RULE",
            arity = "1..*",
            converter = PatternArgument.class,
            description = "A pattern, or NAME=PATTERN with a name in capitals. Of equally long offers, the first wins.")
    private List<String> arguments = new ArrayList<>();

    private final PatternOptions options;
    private final Terminal terminal;
    private final List<Member> rules = new ArrayList<>();
    private final List<String> errors = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    LexerCommand(PatternOptions options, Terminal terminal) {
        this.options = options;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws UsageException {
        for (int number = 0; number < arguments.size(); number++) {
            Matcher named = NAMED.matcher(arguments.get(number));
            boolean hasName = named.matches();
            String pattern = hasName ? named.group(2) : arguments.get(number);
            add(
                    number,
                    hasName ? named.group(1) : "#" + (number + 1),
                    PatternCheck.of(pattern, options.flags, options.allowBacktracking, Options.DEFAULT));
        }
        if (!skip.isEmpty()) {
            add(arguments.size(), "skip", PatternCheck.of(skip, 0));
        }
        if (!errors.isEmpty()) {
            throw new UsageException(String.join("\nerror: ", errors));
        }
        LexerPlan plan = LexerPlanner.plan(arguments.size(), rules, Options.DEFAULT);
        warnings.addAll(plan.warnings().values());
        if (draw) {
            plan.loners()
                    .forEach(loner -> warnings.add("rule %s is not in the drawing, because %s"
                            .formatted(loner.rule().name(), loner.reason())));
            terminal.out().print(LexerDrawing.of(plan));
        } else {
            explain(plan, terminal.out());
        }
        warnings.forEach(warning -> terminal.err().println("warning: " + warning));
        return ExitCode.OK;
    }

    private void add(int number, String name, PatternCheck check) {
        check.errors().forEach(error -> errors.add("rule " + name + ": " + error));
        check.warnings().forEach(warning -> warnings.add("rule " + name + ": " + warning));
        Optional<Member> rule = check.plan().map(plan -> new Member(number, name, plan));
        rule.flatMap(LexerPlanner::error).ifPresent(errors::add);
        rule.ifPresent(rules::add);
    }

    private static void explain(LexerPlan plan, PrintWriter out) {
        for (Member rule : plan.rules()) {
            out.println("Rule " + rule.name() + ": "
                    + Quoted.visible(rule.plan().pattern().text()));
            Outline.of(rule.plan().pattern()).forEach(line -> out.println("  " + Quoted.visible(line)));
        }
        out.println("Engine");
        plan.explanation().forEach(line -> out.println("  " + line));
    }
}
