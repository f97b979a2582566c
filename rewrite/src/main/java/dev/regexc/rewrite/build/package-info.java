/** Adds regexc to the build of each module whose sources have changed. */
package dev.regexc.rewrite.build;
