package dev.regexc.benchmarks.workload;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;

/**
 * A row of the results: the tasks that are timed together as one pass.
 *
 * @param suite the name of the file that it comes from, or empty
 */
public record Workload(String name, String suite, TextKind kind, List<Task> tasks) implements Serializable {
    public Workload {
        tasks = List.copyOf(tasks);
    }

    public Workload(String name, List<Task> tasks) {
        this(name, "", TextKind.STRING, tasks);
    }

    public Workload(String name, Task task) {
        this(name, List.of(task));
    }

    /** The same work on another kind of text. */
    public Workload on(TextKind other) {
        return new Workload(name, suite, other, tasks);
    }

    public String label() {
        return kind == TextKind.STRING ? name : name + " on a " + kind.label();
    }

    /** How many chars one pass hands to the engine. */
    public long chars() {
        return tasks.stream()
                .flatMap(task -> task.inputs().stream())
                .mapToLong(String::length)
                .sum();
    }

    /** A hash of the work that is the same in every JVM, to tell whether saved figures are for this workload. */
    public int fingerprint() {
        return tasks.stream()
                .map(task -> Objects.hash(
                        task.operation().name(),
                        task.expression().pattern(),
                        task.expression().flags(),
                        task.inputs(),
                        task.replacement()))
                .toList()
                .hashCode();
    }
}
