/** The loop that runs a DFA, two tables that read it faster, and the lazy DFA for a pattern that has none. */
package dev.regexc.internal.dfa;
