package dev.regexc.processor.model;

import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/**
 * Judges the order in which the compiler lists the subtypes of a sealed type whose source we cannot see. With {@code
 * permits} it is right. Without, javac 17 lists them as it comes across them, which depends on what other files import,
 * and writes that order into the class file.
 */
final class PermittedOrder {
    private PermittedOrder() {}

    /** Subtypes in other files than the sealed type's show that it has {@code permits}. */
    static boolean isCertain(TypeElement sealed, List<TypeElement> subtypes) {
        List<Element> topLevel = Stream.concat(Stream.of(sealed), subtypes.stream())
                .map(type -> TypeSystem.outwards(type)
                        .reduce((inner, outer) -> outer)
                        .orElseThrow())
                .distinct()
                .toList();
        return !sealed.getClass().getName().startsWith("com.sun.tools.javac.")
                || topLevel.stream()
                                .map(Element::getEnclosingElement)
                                .distinct()
                                .count()
                        > 1
                || topLevel.stream()
                                .filter(type -> type.getModifiers().contains(Modifier.PUBLIC))
                                .count()
                        > 1;
    }
}
