package dev.regexc.benchmarks.hunt;

import dev.regexc.benchmarks.application.Program;
import dev.regexc.benchmarks.javac.Builds;
import dev.regexc.benchmarks.javac.Workspace;
import dev.regexc.benchmarks.measure.Launcher;
import dev.regexc.benchmarks.workload.Expression;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** The patterns of a corpus that compile, each in an interface of its own. */
public final class Corpus {
    private final Builds.Survey survey;
    private final List<Expression> all;
    private final Workspace workspace;
    private final Launcher launcher;

    public Corpus(List<Expression> expressions, Builds builds, Launcher launcher) throws IOException {
        all = expressions.stream().distinct().toList();
        survey = builds.survey(all);
        workspace = builds.workspace();
        this.launcher = launcher;
    }

    public List<Expression> with(Builds.Verdict verdict) {
        return all.stream()
                .filter(each -> survey.verdicts().get(each) == verdict)
                .toList();
    }

    public List<Expression> compiled() {
        return all.stream()
                .filter(each -> survey.verdicts().get(each) != Builds.Verdict.REFUSED)
                .toList();
    }

    boolean isLinear(Expression expression) {
        return survey.verdicts().get(expression) == Builds.Verdict.LINEAR;
    }

    Program regexc(List<Expression> expressions) throws IOException {
        return Program.of(survey, expressions, workspace, launcher);
    }

    Program jdk(List<Expression> expressions) throws IOException {
        return Program.ofJdk(expressions, workspace, launcher);
    }

    /** Patterns in turn, at most so many for one JVM. */
    static List<List<Expression>> shards(List<Expression> expressions, int size) {
        return IntStream.iterate(0, from -> from < expressions.size(), from -> from + size)
                .mapToObj(from -> expressions.subList(from, Math.min(expressions.size(), from + size)))
                .toList();
    }
}
