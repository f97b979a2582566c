/** The matchers that work on the NFA, and the prefilters. The module does not export them. */
package dev.regexc.internal;
