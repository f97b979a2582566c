package dev.regexc;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Parses a text into one of the records of a sealed interface. For an interface {@code Foo}, it generates
 * {@code FooMatcher}, whose {@code parse} gives an {@code Optional<Foo>} of the first case that matches the whole text:
 *
 * <pre>
 * &#64;RegexCases
 * sealed interface Command {
 *     &#64;Regex("move (?&lt;steps&gt;\\d+)") record Move(int steps) implements Command {}
 *     &#64;Regex("quit") record Quit() implements Command {}
 * }
 *
 * CommandMatcher.INSTANCE.parse("move 3");
 * </pre>
 *
 * <p>The cases are the records that have {@link Regex}, in the order of {@code permits} or else of the source. A sealed
 * interface among the subtypes stands for its own cases.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface RegexCases {}
