/** Compiles patterns that are only known at run time. {@link dev.regexc.compiler.RegexCompiler} is the way in. */
package dev.regexc.compiler;
