package dev.regexc.rewrite.build;

import java.util.SortedSet;
import java.util.TreeSet;

/**
 * What one module needs of regexc.
 *
 * @param runtime the artifact of the runtime that suits the whole build
 * @param withRuntime the source sets that use the runtime
 * @param withProcessor those that also declare patterns
 * @param withCompiler those that compile patterns at run time
 */
record Need(
        Artifact runtime,
        SortedSet<String> withRuntime,
        SortedSet<String> withProcessor,
        SortedSet<String> withCompiler) {
    Need(Artifact runtime) {
        this(runtime, new TreeSet<>(), new TreeSet<>(), new TreeSet<>());
    }
}
