/** Decides how a pattern will be matched: which tables it gets, how they are laid out, and which accelerators pay. */
package dev.regexc.compiler.plan;
