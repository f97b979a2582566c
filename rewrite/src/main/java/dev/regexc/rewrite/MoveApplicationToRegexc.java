package dev.regexc.rewrite;

/** Moves the constant patterns of a project whose callers are all in its build, so that any signature may change. */
public final class MoveApplicationToRegexc extends MoveRecipe {
    /** OpenRewrite calls this. */
    public MoveApplicationToRegexc() {
        super(/* isApplication= */ true);
    }

    @Override
    public String getDisplayName() {
        return "Move an application to regexc";
    }

    @Override
    public String getDescription() {
        return "Does what `MoveToRegexc` does, and also changes public and protected signatures and serial forms."
                + " It is for code whose callers are all in the build.";
    }
}
