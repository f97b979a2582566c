package dev.regexc.rewrite;

import dev.regexc.rewrite.build.BuildMigration;
import dev.regexc.rewrite.source.SourceMigration;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.openrewrite.ExecutionContext;
import org.openrewrite.SourceFile;
import org.openrewrite.java.tree.J;
import org.openrewrite.quark.Quark;

/** One run of the recipe. No file can be edited until all have been seen, since a pattern may be used in any. */
public final class Migration {
    private static final List<String> JVM_SOURCES = List.of(".java", ".kt", ".groovy", ".scala", ".aj");

    private final boolean isApplication;
    private final List<SourceFile> files = new ArrayList<>();
    private @Nullable SourceMigration sources;
    private @Nullable BuildMigration build;

    Migration(boolean isApplication) {
        this.isApplication = isApplication;
    }

    void add(SourceFile file) {
        files.add(file);
    }

    Report plan(ExecutionContext context) {
        List<J.CompilationUnit> units = new ArrayList<>();
        Map<Path, String> foreign = new TreeMap<>();
        for (SourceFile file : files) {
            if (file instanceof J.CompilationUnit unit) {
                units.add(unit);
            } else if (!(file instanceof Quark)
                    && JVM_SOURCES.stream().anyMatch(file.getSourcePath().toString()::endsWith)) {
                foreign.put(file.getSourcePath(), file.printAll());
            }
        }
        build = new BuildMigration(files, context);
        sources = new SourceMigration(units, foreign, build::obstacle, build.isModern(units), isApplication);
        build.provideFor(sources.changes());
        List<Path> unparsed = foreign.keySet().stream()
                .filter(path -> path.toString().endsWith(".java") && !path.endsWith("module-info.java"))
                .toList();
        return new Report(
                sources.findings(),
                sources.movableInApplication(),
                sources.withNewSerialForms(),
                unparsed,
                build.advice());
    }

    /** The changed files that OpenRewrite did not read, and so takes for new ones. */
    List<SourceFile> unparsedFiles() {
        return build == null ? List.of() : build.unparsedFiles();
    }

    SourceFile edit(SourceFile file) {
        if (sources == null || build == null) {
            return file;
        }
        return file instanceof J.CompilationUnit unit ? sources.edit(unit) : build.edit(file);
    }
}
