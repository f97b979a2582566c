package dev.regexc.processor.model;

import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** An error, a warning or a note, and the element or annotation value at fault. */
public record Problem(
        Diagnostic.Kind kind,
        String message,
        Element element,
        @Nullable AnnotationMirror annotation,
        @Nullable AnnotationValue value) {

    public static Problem error(Element element, String message) {
        return new Problem(Diagnostic.Kind.ERROR, message, element, null, null);
    }

    static Problem warning(Element element, String message) {
        return new Problem(Diagnostic.Kind.WARNING, message, element, null, null);
    }

    static Problem note(Element element, String message) {
        return new Problem(Diagnostic.Kind.NOTE, message, element, null, null);
    }

    public boolean isError() {
        return kind == Diagnostic.Kind.ERROR;
    }
}
