package dev.regexc.processor.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the groups of one pattern fill the components of a record. */
public record RecordBinding(TypeRef.Named type, List<Component> components) {
    /**
     * A component and its group.
     *
     * @param groupName the component's name, if the group has none
     * @param valueType the component's type, without its {@code optional}
     * @param optional {@code Optional} or one of its primitive kin, if the component is one
     * @param nullable whether an unset group gives null
     */
    public record Component(
            String groupName,
            int group,
            TypeRef valueType,
            TypeRef.@Nullable Named optional,
            boolean nullable,
            Conversion conversion) {}

    /** The way from a group's text to a value. */
    public sealed interface Conversion {}

    /** The text as it is. */
    public record Text() implements Conversion {}

    /** A primitive or its box, read straight from the text. */
    public record Primitive(String keyword) implements Conversion {}

    /** A static method of the value's type. */
    public record Factory(String method) implements Conversion {}

    /** One of an enum's constants, by its name. */
    public record EnumConstant() implements Conversion {}

    /** A method of the runtime's {@code Conversions}, for a type of the JDK that has no fit one of its own. */
    public record Helper(String method) implements Conversion {}

    /** A constructor of the value's type. */
    public record Constructor() implements Conversion {}
}
