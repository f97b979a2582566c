/** Everything that matches without a table. */
package dev.regexc.internal.nfa;
