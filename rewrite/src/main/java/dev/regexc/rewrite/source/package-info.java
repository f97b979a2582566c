/** Finds the patterns in Java sources, decides which can move without a change of behaviour, and moves them. */
package dev.regexc.rewrite.source;
