/** Spells flags and texts for the terminal. */
package dev.regexc.cli.text;
