package dev.regexc.processor.model;

import dev.regexc.compiler.plan.SetPlan;

/** An enum with patterns on its constants. */
public record SetModel(TypeRef.Named type, boolean isPublic, SetPlan plan) implements Model {
    @Override
    public String suffix() {
        return "Matcher";
    }
}
