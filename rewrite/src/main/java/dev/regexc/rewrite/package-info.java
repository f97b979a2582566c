/** The OpenRewrite recipe that moves a code base from {@code java.util.regex} to regexc. */
package dev.regexc.rewrite;
