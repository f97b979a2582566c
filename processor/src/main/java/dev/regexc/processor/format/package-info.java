/** Lays plans out as the numbers of the table format, and packs those into strings. */
package dev.regexc.processor.format;
