/** The driver, which alone chooses among the engines and waits for more text. */
package dev.regexc.internal.search;
