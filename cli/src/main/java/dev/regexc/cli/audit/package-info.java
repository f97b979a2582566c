/** Tries the patterns that were found in compiled code on the JDK, and writes the reports. */
package dev.regexc.cli.audit;
