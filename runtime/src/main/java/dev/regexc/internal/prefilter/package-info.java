/** Skips text in which no match can start. The driver sees it as {@code Candidates.advance}. */
package dev.regexc.internal.prefilter;
