/** Turns plans into matchers in memory, without a generated class. Of the stages, only this one needs the runtime. */
package dev.regexc.compiler.load;
