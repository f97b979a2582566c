/** Cursors, snapshots, replacements and scanners. They know no automata. */
package dev.regexc.internal.match;
