/** Lays plans out as the numbers of the table format, and packs those into strings for Java source. */
package dev.regexc.compiler.format;
