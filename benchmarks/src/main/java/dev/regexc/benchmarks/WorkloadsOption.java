package dev.regexc.benchmarks;

import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.benchmarks.workload.BuiltInWorkloads;
import dev.regexc.benchmarks.workload.Workload;
import dev.regexc.benchmarks.workload.WorkloadFile;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import picocli.CommandLine.Option;

/** Where workloads come from. */
final class WorkloadsOption {
    @Option(
            names = "--workloads",
            split = ",",
            paramLabel = "FILE",
            description = "Files of workloads, with their texts in text/ beside them. Default: the built-in workloads.")
    List<Path> files = List.of();

    /** The workloads whose names pass a test: at least one. */
    List<Workload> select(Predicate<String> name) {
        List<Workload> all = files.isEmpty()
                ? BuiltInWorkloads.all()
                : files.stream()
                        .flatMap(file -> WorkloadFile.read(file).stream())
                        .toList();
        List<Workload> selected =
                all.stream().filter(workload -> name.test(workload.name())).toList();
        if (selected.isEmpty()) {
            throw new BenchmarkException(
                    "no such workload among " + all.stream().map(Workload::name).toList());
        }
        return selected;
    }
}
