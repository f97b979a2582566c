package dev.regexc.processor.model;

/** What one generated class is written from. It has passed every check, and holds nothing of the compiler's. */
public interface Model {
    /** The user's type that the class is generated for. */
    TypeRef.Named type();

    /** What the class's name adds to that of the type. */
    String suffix();

    /** The simple name of the generated class. */
    default String className() {
        return type().flatName() + suffix();
    }

    default String qualifiedClassName() {
        return type().packageName().isEmpty() ? className() : type().packageName() + "." + className();
    }
}
