/**
 * Regular expressions that the build compiles. Put {@link dev.regexc.Regex} on a field, a record or an interface, and use
 * the generated {@link dev.regexc.RegexMatcher}. For many patterns at once, see {@link dev.regexc.RegexSet},
 * {@link dev.regexc.Lexer} and {@link dev.regexc.RegexCases}. For bytes, see {@link dev.regexc.Utf8Matcher}.
 */
package dev.regexc;
