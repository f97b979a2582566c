/** The command line: a class for each command, on top of the processor's stages. Nothing here is API. */
package dev.regexc.cli;
