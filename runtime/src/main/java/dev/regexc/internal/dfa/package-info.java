/** The loop that runs a DFA, and the batch that collects many matches in one pass. */
package dev.regexc.internal.dfa;
