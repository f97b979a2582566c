/** The engine for what no table can do: a backtracker whose memo keeps its time linear. */
package dev.regexc.internal.backtrack;
