/** What the build has to say about a pattern: why it is refused, and where its answers are not the JDK's. */
package dev.regexc.compiler.check;
