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

/** What the two recipes share: they move patterns, add regexc to the build, and print what they moved and left. */
public abstract class MoveRecipe extends ScanningRecipe<Migration> {
    @SuppressWarnings("this-escape") // A data table registers itself with its recipe.
    private final transient Findings findings = new Findings(this);

    private final transient boolean isApplication;

    /** The report as a data table. */
    public static final class Findings extends DataTable<Finding> {
        Findings(MoveRecipe recipe) {
            super(recipe, "Patterns", "Each pattern, and what became of it.");
        }
    }

    MoveRecipe(boolean isApplication) {
        this.isApplication = isApplication;
    }

    @Override
    public Migration getInitialValue(ExecutionContext context) {
        return new Migration(isApplication);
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
