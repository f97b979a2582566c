package dev.regexc.benchmarks.workload;

import dev.regexc.benchmarks.driver.Operation;
import java.io.Serializable;
import java.util.List;

/** A row of the results: tasks with one operation, which are timed together. Its suite is the file that it comes from. */
public record Workload(String name, String suite, TextKind kind, List<Task> tasks) implements Serializable {
    public Workload(String name, Task task) {
        this(name, "built-in", TextKind.STRING, List.of(task));
    }

    /** The same work on another kind of text. Bytes are only searched, since no engine has a split for them. */
    public Workload on(TextKind other) {
        return new Workload(
                name,
                suite,
                other,
                other == TextKind.BYTES ? tasks.stream().map(Task::searchOnly).toList() : tasks);
    }

    public Operation operation() {
        return tasks.get(0).operation();
    }

    public long chars() {
        return tasks.stream()
                .flatMap(task -> task.inputs().stream())
                .mapToLong(String::length)
                .sum();
    }

    /** A hash that is the same in every JVM, to tell whether saved figures are for this workload. */
    public int fingerprint() {
        return toString().hashCode();
    }
}
