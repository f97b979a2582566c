/** Texts and their regions, the window on a reader, lines, and surrogate pairs. */
package dev.regexc.internal.text;
