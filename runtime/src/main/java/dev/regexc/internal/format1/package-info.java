/** Translates the tables of format 1 into those of format 2. Only classes that 0.1.0 generated load any of it. */
package dev.regexc.internal.format1;
