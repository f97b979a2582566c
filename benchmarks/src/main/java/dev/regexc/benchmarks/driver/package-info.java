/**
 * The program that runs in a fresh JVM, as an application with many patterns would. It has no lambdas and no {@code +}
 * on strings, since the first of each starts up machinery that one engine would then get for free.
 */
package dev.regexc.benchmarks.driver;
