/**
 * From a pattern's text to its tree. {@link dev.regexc.compiler.syntax.Parser} is the way in. Flags, case rules and the
 * JDK's quirks end here: later stages see only plain nodes and sets of code points.
 */
package dev.regexc.compiler.syntax;
