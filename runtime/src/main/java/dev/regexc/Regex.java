package dev.regexc;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Compiles a pattern at build time.
 *
 * <p>On an interface {@code Foo}, it generates {@code FooMatcher}, which implements {@code Foo} and {@link RegexMatcher}:
 *
 * <pre>
 * &#64;Regex("(?&lt;year&gt;\\d{4})-(?&lt;month&gt;\\d\\d)")
 * interface YearMonth {
 *     record Value(int year, int month) {}
 *
 *     Optional&lt;Value&gt; parse(CharSequence text);
 * }
 *
 * YearMonthMatcher.INSTANCE.parse("2026-12");
 * </pre>
 *
 * <p>On the methods of an interface, it gives each method a pattern of its own, and {@code FooMatcher} implements
 * {@code Foo} alone.
 *
 * <p>On a record {@code Foo}, it generates {@code FooMatcher}, a {@link RegexMatcher} that also has {@code parse},
 * {@code extract} and {@code extractAll}. See also {@link RegexCases}.
 *
 * <p>On the constants of an enum {@code Foo}, it generates {@code FooMatcher}, a {@link RegexSet}. With {@link Lexer} on
 * the enum, it generates {@code FooLexer} instead.
 *
 * <p>On a {@code static final RegexMatcher} field of any type {@code Foo}, it generates the constant of the same name in
 * {@code FooRegexes}, with which the field is initialized:
 *
 * <pre>
 * &#64;Regex("#[0-9a-f]{6}")
 * private static final RegexMatcher HEX = ColorsRegexes.HEX;
 * </pre>
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD})
public @interface Regex {
    /** {@return the pattern, in the syntax of {@link java.util.regex.Pattern}} */
    String value();

    /** {@return the flags of {@link java.util.regex.Pattern}, joined with {@code |}} */
    int flags() default 0;

    /** {@return texts that must match as a whole, or the build fails} */
    String[] examples() default {};

    /** {@return texts that must not match as a whole, or the build fails} */
    String[] counterexamples() default {};

    /**
     * Lets a pattern that cannot be compiled to an automaton, such as {@code (\w+) \1}, run on
     * {@code java.util.regex}, whose time is not linear in the text. It changes nothing for any other pattern.
     *
     * @return whether the pattern may backtrack
     */
    boolean allowBacktracking() default false;
}
