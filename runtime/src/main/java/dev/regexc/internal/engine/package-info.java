/** Chooses how each call is answered, and drives a search. */
package dev.regexc.internal.engine;
