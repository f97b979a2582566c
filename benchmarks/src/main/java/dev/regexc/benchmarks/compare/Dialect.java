package dev.regexc.benchmarks.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.regexc.benchmarks.harness.Source;
import dev.regexc.benchmarks.workload.DataFiles;
import dev.regexc.benchmarks.workload.Workload;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.Properties;
import java.util.function.UnaryOperator;

/** Writes a class for each cell, whose call sites the JIT profiles apart from the others, as it does in an application. */
public final class Dialect {
    private static final String LOOP = new String(DataFiles.resource("compare/Loop.template"), UTF_8);
    private static final String GROUPS =
            "for (int g = 0, n = m.groupCount(); g <= n; g++) hash = mix(hash, m.start(g), m.end(g));";

    private Dialect() {}

    /** The source of the timed code for a workload, if the engine runs on this JVM and has the calls for it. */
    public static Optional<Source> loop(Engine engine, String name, Workload workload) throws IOException {
        Properties all = new Properties();
        all.load(new ByteArrayInputStream(DataFiles.resource("compare/dialects.properties")));
        Engine key = engine == Engine.BASELINE || engine == Engine.COMPILER ? Engine.REGEXC : engine;
        UnaryOperator<String> part = last ->
                all.getProperty(key + "." + workload.kind() + "." + last, all.getProperty(key + "." + last, ""));
        String call = part.apply(workload.operation().name());
        String reset = part.apply("reset");
        String body = switch (workload.operation()) {
            case MATCHES, GREP, WHOLE -> call.isEmpty() ? "" : "hash = " + call + " ? 1 : 0;";
            case REPLACE, SPLIT -> call.isEmpty() ? "" : "output = " + call + ";";
            case FIRST -> reset + "; if (m.find()) " + GROUPS;
            case CAPTURES -> reset + "; while (m.find()) " + GROUPS;
            case COUNT -> reset + "; while (m.find()) hash = mix(hash, (int) m.start(), (int) m.end());";
        };
        String fields = part.apply("fields").replace("generated", engine == Engine.COMPILER ? "compiled" : "generated");
        String code = LOOP.formatted(
                part.apply("package"), name, fields, workload.kind().type.getTypeName(), body);
        boolean takes = engine.runsOnThisJvm()
                && part.apply("kinds").contains(workload.kind().name());
        return takes && !body.isEmpty() ? Optional.of(new Source(name, code)) : Optional.empty();
    }
}
