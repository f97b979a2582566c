/**
 * A second engine, which checks the first. It depends on the syntax tree alone and must never use the automata, or a
 * mistake there could hide in both.
 */
package dev.regexc.compiler.derivatives;
