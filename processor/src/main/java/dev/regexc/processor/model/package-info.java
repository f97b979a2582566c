/**
 * Reads an annotated interface, checks it, and describes the class to generate as a
 * {@link dev.regexc.processor.model.MatcherModel}, which holds nothing of the compiler's.
 */
package dev.regexc.processor.model;
