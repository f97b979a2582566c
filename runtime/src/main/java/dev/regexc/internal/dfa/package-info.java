/** The table loop, and the accelerators around it. */
package dev.regexc.internal.dfa;
