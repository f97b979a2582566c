/**
 * OpenRewrite's Maven plugin under another name, with regexc's recipes built in. A project that configures OpenRewrite's
 * plugin itself would otherwise get its own recipes, since a POM's settings win over those of the command line.
 */
package dev.regexc.maven;
