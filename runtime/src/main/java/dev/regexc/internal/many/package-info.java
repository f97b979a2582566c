/** Sets and lexers: one table for many patterns, in front of the patterns' own matchers. */
package dev.regexc.internal.many;
