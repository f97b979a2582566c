/**
 * Finds the constant patterns in compiled code, and the calls that are made on them. It runs none of that code. {@link
 * dev.regexc.cli.bytecode.PatternFinder} is the way in.
 */
package dev.regexc.cli.bytecode;
