package dev.regexc.rewrite.source;

/** The kinds of obstacle, each with its cure. Where a pattern has several, the report gives the first in this order. */
public enum Reason {
    BUILD("The module's build cannot run regexc", "Change the build as the lines below say."),
    REFUSED(
            "regexc refuses the pattern, or warns that the JDK may answer differently",
            "Rewrite the pattern as \"regexc explain\" suggests, or move it by hand."),
    NOT_CONSTANT(
            "The pattern shares a variable or a parameter with one that is not constant",
            "Pass a Pattern in place of its text, and build for Java 17 or later. Or give the constants a method of their own."),
    COMPUTED(
            "The text is constant, but is joined, collected or given flags on its way to the JDK",
            "Call Pattern.compile where the text is written, and pass the Pattern around."),
    LIBRARY(
            "Code outside the project compiles the pattern, or needs it as a Pattern or a Matcher",
            "Keep java.util.regex there. Give any other use of the pattern a constant of its own."),
    FRAMEWORK(
            "A framework, reflection or a source that is not Java may reach the declaration",
            "If none of them does, move the pattern by hand."),
    UNRESOLVED(
            "OpenRewrite could not resolve some of the code",
            "Build the project first, so that its generated sources exist."),
    UNSUPPORTED_CALL(
            "The pattern is used with a method that regexc does not have",
            "Replace the call, as \"What does not move as it is\" in docs/migrating.md says."),
    CHANGING_TEXT(
            "The text may change between matches",
            "If it does not, search its toString(), or move the pattern by hand."),
    UNPROVEN("The recipe cannot prove that the change is safe", "Move the pattern by hand."),
    PUBLIC(
            "A public or protected field or signature would change",
            "Make it private. If all of its callers are in this build, run MoveApplicationToRegexc."),
    SERIALIZED(
            "The serial form of a class would change",
            "If no serialized object has to outlive the change, run MoveApplicationToRegexc."),
    UNCALLED(
            "A public or protected method has no caller in the build, so a framework or another project may call it",
            "Delete the method if it is dead, and otherwise keep java.util.regex there.");

    private final String title;
    private final String cure;

    Reason(String title, String cure) {
        this.title = title;
        this.cure = cure;
    }

    /** {@return a sentence without its full stop} */
    public String title() {
        return title;
    }

    /** {@return what the user can do, in full sentences} */
    public String cure() {
        return cure;
    }

    /** Whether it holds even if all the callers of the code are in the build. */
    boolean holdsInApplication() {
        return this != PUBLIC && this != SERIALIZED;
    }
}
