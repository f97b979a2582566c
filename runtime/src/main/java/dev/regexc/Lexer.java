package dev.regexc;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes the {@link Regex} patterns on an enum's constants the rules of a lexer. For an enum {@code Foo}, it generates
 * {@code FooLexer}, a {@link RegexLexer}:
 *
 * <pre>
 * &#64;Lexer(skip = "\\s+")
 * enum Token { &#64;Regex("if") IF, &#64;Regex("[a-z]+") NAME }
 *
 * TokenLexer.INSTANCE.tokens("if x");
 * </pre>
 *
 * <p>A rule that can match the empty text is an error, and one that can never win gets a warning.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Lexer {
    /** {@return the pattern of a rule after all the others, whose tokens are dropped; empty for no such rule} */
    String skip() default "";
}
