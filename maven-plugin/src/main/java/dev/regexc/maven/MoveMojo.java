package dev.regexc.maven;

import java.util.Set;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.openrewrite.maven.AbstractRewriteRunMojo;

/** Moves the constant patterns of a project to regexc, and edits its POMs. */
@Mojo(name = "move", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
@Execute(phase = LifecyclePhase.PROCESS_TEST_CLASSES)
public final class MoveMojo extends AbstractRewriteRunMojo {
    /** Whether all the callers of the code are in this build, so that public signatures may change. */
    @Parameter(property = "regexc.application")
    private boolean application;

    /** Maven calls this. */
    public MoveMojo() {}

    @Override
    protected Set<String> getActiveRecipes() {
        return Recipes.of(application);
    }
}
