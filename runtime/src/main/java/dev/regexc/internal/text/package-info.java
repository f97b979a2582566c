/** Texts, their regions and their surrogate pairs. */
package dev.regexc.internal.text;
