/** Decodes UTF-8 for the ordinary engines, and maps their indexes back to bytes. */
package dev.regexc.internal.utf8;
