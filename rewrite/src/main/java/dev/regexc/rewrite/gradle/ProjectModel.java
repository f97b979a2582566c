package dev.regexc.rewrite.gradle;

import java.util.List;

/**
 * One project of a Gradle build, as the init script describes it. All paths are absolute.
 *
 * @param path its name in Gradle, such as {@code :core}
 * @param script its build script, which need not exist
 * @param repositories the names of its repositories
 * @param library whether it has the plugin {@code java-library}
 */
record ProjectModel(
        String path, String script, List<String> repositories, boolean library, List<SourceSet> sourceSets) {
    /**
     * @param java the Java sources that are not generated
     * @param foreign the sources in other languages
     * @param classpath what they are compiled against, and their own classes
     * @param release the Java version that they are compiled for
     * @param compiler the version of the JDK that compiles them
     */
    record SourceSet(
            String name,
            List<String> java,
            List<String> foreign,
            List<String> classpath,
            String encoding,
            int release,
            int compiler,
            List<String> arguments) {}
}
