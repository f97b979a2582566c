/**
 * Regular expressions compiled by the build. Put {@link dev.regexc.Regex} on an interface, and use the generated class
 * through the interface's own methods or as a {@link dev.regexc.RegexMatcher}.
 */
package dev.regexc;
