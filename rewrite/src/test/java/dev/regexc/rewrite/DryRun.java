package dev.regexc.rewrite;

import dev.regexc.rewrite.source.Finding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.openrewrite.ExecutionContext;
import org.openrewrite.InMemoryExecutionContext;
import org.openrewrite.SourceFile;
import org.openrewrite.Tree;
import org.openrewrite.java.JavaParser;
import org.openrewrite.java.marker.JavaVersion;

/** The recipe's work on some Java sources: their texts by path, and the report. */
record DryRun(Map<Path, String> before, Map<Path, String> after, Report report) {
    static DryRun on(String... sources) {
        return of(parse(sources));
    }

    static JavaParser.Builder<?, ?> parser() {
        return JavaParser.fromJavaVersion().classpath(CompiledSources.libraries());
    }

    static List<SourceFile> parse(String... sources) {
        ExecutionContext context = new InMemoryExecutionContext(failure -> {
            throw new AssertionError(failure);
        });
        return parser().build().parse(context, sources).toList();
    }

    /** Sources of a build for Java 17. Those without this mark are taken to be for Java 8. */
    static List<SourceFile> parseModern(String... sources) {
        JavaVersion version = new JavaVersion(Tree.randomId(), "", "", "17", "17");
        return parse(sources).stream()
                .<SourceFile>map(file -> file.withMarkers(file.getMarkers().add(version)))
                .toList();
    }

    static DryRun of(List<SourceFile> files) {
        return of(files, /* isApplication= */ false);
    }

    static DryRun of(List<SourceFile> files, boolean isApplication) {
        Migration migration = new Migration(isApplication);
        files.forEach(migration::add);
        Report report = migration.plan(new InMemoryExecutionContext());
        return new DryRun(
                texts(files), texts(files.stream().map(migration::edit).toList()), report);
    }

    /** Each finding as {@code line OUTCOME detail}. */
    List<String> findings() {
        List<String> lines = new ArrayList<>();
        for (Finding finding : report.findings()) {
            lines.add(finding.line() + " " + finding.outcome() + " " + finding.detail());
        }
        return lines;
    }

    private static Map<Path, String> texts(List<SourceFile> files) {
        Map<Path, String> texts = new TreeMap<>();
        files.forEach(file -> texts.put(file.getSourcePath(), file.printAll()));
        return texts;
    }
}
