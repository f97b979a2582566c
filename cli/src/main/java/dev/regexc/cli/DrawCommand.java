package dev.regexc.cli;

import dev.regexc.compiler.plan.AutomatonPlan;
import dev.regexc.compiler.plan.Job;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.plan.Plan;
import dev.regexc.compiler.plan.Table;
import dev.regexc.compiler.plan.Use;
import dev.regexc.compiler.syntax.PatternException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "draw", description = "Prints an automaton in Graphviz's DOT language. Pipe it to: dot -Tsvg")
final class DrawCommand implements Callable<Integer> {
    @Option(names = "--nfa", description = "The Thompson NFA.")
    private boolean nfa;

    @Option(names = "--dfa", description = "The minimal DFA for a whole text (default).")
    private boolean dfa;

    @Parameters(paramLabel = "PATTERN", converter = PatternArgument.class, description = "The pattern.")
    private String pattern = "";

    private final PatternOptions options;
    private final PrintWriter out;

    DrawCommand(PatternOptions options, PrintWriter out) {
        this.options = options;
        this.out = out;
    }

    @Override
    public Integer call() throws PatternException, UsageException {
        if (nfa && dfa) {
            throw new UsageException("--nfa and --dfa exclude each other\nDraw one at a time.");
        }
        Plan plan = options.plan(pattern, Options.DEFAULT);
        if (!(plan instanceof AutomatonPlan automata)) {
            throw new UsageException(
                    "this pattern has no automaton to draw\n" + String.join("\n", plan.explanation(Use.ALL)));
        }
        if (nfa) {
            out.print(NfaDrawing.of(automata.nfa(), plan.pattern()));
        } else {
            Table table = automata.table(Job.WHOLE)
                    .orElseThrow(() -> new UsageException("this pattern's DFA is too large to build\nUse --nfa."));
            out.print(DfaDrawing.of(table.dfa(), automata.alphabet(), plan.pattern()));
        }
        return ExitCode.OK;
    }
}
