/** Reads what the processor packed, and defines the codes that both sides use. */
package dev.regexc.internal.table;
