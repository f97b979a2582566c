package dev.regexc.rewrite;

/** Moves the constant patterns of a project to regexc. It changes no public or protected signature, and no serial form. */
public final class MoveToRegexc extends MoveRecipe {
    /** OpenRewrite calls this. */
    public MoveToRegexc() {
        super(/* isApplication= */ false);
    }

    @Override
    public String getDisplayName() {
        return "Move to regexc";
    }

    @Override
    public String getDescription() {
        return "Has the constant patterns of `java.util.regex` compiled at build time, and adds regexc to the build.";
    }
}
