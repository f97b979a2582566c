/**
 * Reads an annotated type, checks it, and describes the class to generate as a
 * {@link dev.regexc.processor.model.Model}, which holds nothing of the compiler's.
 */
package dev.regexc.processor.model;
