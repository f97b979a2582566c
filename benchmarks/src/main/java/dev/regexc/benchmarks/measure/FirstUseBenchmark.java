package dev.regexc.benchmarks.measure;

import dev.regexc.benchmarks.engine.Engine;
import dev.regexc.benchmarks.engine.FirstUse;
import dev.regexc.benchmarks.workload.CorpusEntry;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One round of {@link FirstUse} over the patterns of a file. */
@State(Scope.Benchmark)
public class FirstUseBenchmark {
    @Param("JDK")
    public Engine engine = Engine.JDK;

    @Param("")
    public String file = "";

    private List<CorpusEntry> entries = List.of();

    @Setup
    public void read() {
        entries = CorpusEntry.read(Path.of(file));
    }

    @Benchmark
    public int round() throws ReflectiveOperationException {
        int hash = 0;
        for (int i = 0; i < entries.size(); i++) {
            hash += FirstUse.of(engine, entries.get(i), i);
        }
        return hash;
    }
}
