/** Runs the recipe on a Gradle build, from the model that {@code regexc.init.gradle} writes. */
package dev.regexc.rewrite.gradle;
