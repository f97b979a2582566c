package dev.regexc.processor.model;

import dev.regexc.compiler.plan.Plan;
import java.util.List;

/** The annotated fields of one type. */
public record RegexesModel(TypeRef.Named type, List<Constant> constants) implements Model {
    static final String SUFFIX = "Regexes";

    /** A field's name and pattern. */
    public record Constant(String name, Plan plan) {}

    @Override
    public String suffix() {
        return SUFFIX;
    }
}
