package dev.regexc.benchmarks;

import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.benchmarks.workload.BuiltInWorkloads;
import dev.regexc.benchmarks.workload.Workload;
import dev.regexc.benchmarks.workload.WorkloadFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where workloads come from. */
final class WorkloadsOption {
    @Option(
            names = "--workloads",
            paramLabel = "DIR",
            description = "A folder with workloads.jsonl and text/. Default: the built-in workloads.")
    @Nullable
    Path folder;

    /** The workloads whose names pass a test: at least one. */
    List<Workload> select(Predicate<String> name) {
        List<Workload> all = folder == null ? BuiltInWorkloads.all() : WorkloadFolder.read(folder);
        List<Workload> selected =
                all.stream().filter(workload -> name.test(workload.name())).toList();
        if (selected.isEmpty()) {
            throw new BenchmarkException(
                    "no such workload among " + all.stream().map(Workload::name).toList());
        }
        return selected;
    }
}
