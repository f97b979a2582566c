/**
 * Finds texts on which {@code java.util.regex} hangs or overflows its stack. An automaton suggests candidates, and only what
 * the running JDK then shows counts. {@link dev.regexc.compiler.hazard.HazardSearch} is the way in.
 */
package dev.regexc.compiler.hazard;
