/** From the syntax tree to automata: Thompson's construction, the subset construction, and minimisation. */
package dev.regexc.compiler.automata;
