package dev.regexc.rewrite;

import dev.regexc.rewrite.source.Finding;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.openrewrite.DataTable;
import org.openrewrite.ExecutionContext;
import org.openrewrite.ScanningRecipe;
import org.openrewrite.SourceFile;
import org.openrewrite.Tree;
import org.openrewrite.TreeVisitor;

/** Moves the constant patterns of a project to regexc, adds regexc to its build, and prints what it moved and left. */
public final class MoveToRegexc extends ScanningRecipe<Migration> {
    private final transient Findings findings = new Findings(this);

    /** The report as a data table. */
    public static final class Findings extends DataTable<Finding> {
        Findings(MoveToRegexc recipe) {
            super(recipe, "Patterns", "Each place where a pattern is compiled, and what became of it.");
        }
    }

    /** OpenRewrite calls this. */
    public MoveToRegexc() {}

    @Override
    public String getDisplayName() {
        return "Move to regexc";
    }

    @Override
    public String getDescription() {
        return "Has the constant patterns of `java.util.regex` compiled at build time, and adds regexc to the build.";
    }

    @Override
    public Migration getInitialValue(ExecutionContext context) {
        return new Migration();
    }

    @Override
    public TreeVisitor<?, ExecutionContext> getScanner(Migration migration) {
        return new TreeVisitor<Tree, ExecutionContext>() {
            @Override
            public @Nullable Tree visit(@Nullable Tree tree, ExecutionContext context) {
                if (tree instanceof SourceFile file) {
                    migration.add(file);
                }
                return tree;
            }
        };
    }

    @Override
    public Collection<SourceFile> generate(Migration migration, ExecutionContext context) {
        // A later cycle would see trees whose types are out of date.
        if (context.getCycle() == 1) {
            Report report = migration.plan(context);
            report.findings().forEach(finding -> findings.insertRow(context, finding));
            report.lines().forEach(System.out::println);
        }
        return migration.unparsedFiles();
    }

    @Override
    public TreeVisitor<?, ExecutionContext> getVisitor(Migration migration) {
        return new TreeVisitor<Tree, ExecutionContext>() {
            @Override
            public @Nullable Tree visit(@Nullable Tree tree, ExecutionContext context) {
                return tree instanceof SourceFile file ? migration.edit(file) : tree;
            }
        };
    }
}
