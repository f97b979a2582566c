package dev.regexc.maven;

import java.util.Set;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.openrewrite.maven.AbstractRewriteDryRunMojo;

/** Writes the edits of the goal {@code move} to {@code target/rewrite/rewrite.patch}, and changes no file. */
@Mojo(name = "dry-run", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
@Execute(phase = LifecyclePhase.PROCESS_TEST_CLASSES)
public final class DryRunMojo extends AbstractRewriteDryRunMojo {
    /** Whether all the callers of the code are in this build, so that public signatures may change. */
    @Parameter(property = "regexc.application")
    private boolean application;

    /** Maven calls this. */
    public DryRunMojo() {}

    @Override
    protected Set<String> getActiveRecipes() {
        return Recipes.of(application);
    }
}
