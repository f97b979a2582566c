package dev.regexc.processor.model;

import dev.regexc.compiler.plan.LexerPlan;

/** An enum with {@code @Lexer}. */
public record LexerModel(TypeRef.Named type, boolean isPublic, LexerPlan plan) implements Model {
    @Override
    public String suffix() {
        return "Lexer";
    }
}
