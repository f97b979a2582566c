/** Translates table formats 1 and 2 into format 3. Only the classes that 0.1.0 and 0.2.0 generated load any of it. */
package dev.regexc.internal.legacy;
