package dev.regexc;

/** The pattern matched, but the text of a group is not a value of its record component's type. */
public final class ConversionException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** The group's name. */
    private final String group;

    /** The group's text. */
    private final String text;

    /** The type's name. */
    private final String typeName;

    /**
     * Describes a failed conversion.
     *
     * @param group the group's name
     * @param text the group's text
     * @param typeName the qualified name of the type that was wanted
     * @param cause what the conversion threw
     */
    public ConversionException(String group, String text, String typeName, Throwable cause) {
        super("cannot convert \"" + text + "\" in group " + group + " to " + typeName, cause);
        this.group = group;
        this.text = text;
        this.typeName = typeName;
    }

    /** {@return the group's name, or the component's if the group has none} */
    public String group() {
        return group;
    }

    /** {@return the group's text} */
    public String text() {
        return text;
    }

    /** {@return the qualified name of the type that was wanted} */
    public String typeName() {
        return typeName;
    }
}
