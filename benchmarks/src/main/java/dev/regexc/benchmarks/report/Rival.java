package dev.regexc.benchmarks.report;

import dev.regexc.benchmarks.engine.Engine;
import dev.regexc.benchmarks.workload.TextKind;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/** What regexc is set against, and its speed-up over that on a row. */
record Rival(String name, Function<Row, OptionalDouble> speedUp) {
    /** The rivals that a run has figures for, on one kind of text. */
    static List<Rival> of(Results results, TextKind kind) {
        Results own = results.on(kind);
        List<Rival> rivals = new ArrayList<>();
        rivals.add(new Rival(kind == TextKind.READER ? "Scanner" : "JDK", Row::overJdk));
        if (own.engines().stream().anyMatch(engine -> engine.isJvmPeer() && engine != Engine.JDK)) {
            rivals.add(new Rival("best JVM peer", Row::overBestPeer));
        }
        rivals.add(new Rival("best native", Row::overBestNative));
        rivals.add(new Rival("baseline", Row::overBaseline));
        rivals.add(new Rival("RegexCompiler", row -> row.speedUpOver(row.nanos(Engine.COMPILER))));
        if (kind != TextKind.STRING) {
            rivals.add(new Rival("itself on a String", row -> row.speedUpOver(onString(results, row))));
        }
        rivals.removeIf(rival -> own.mean(rival.speedUp()).isEmpty());
        return rivals;
    }

    private static OptionalDouble onString(Results results, Row row) {
        return results.on(TextKind.STRING).rows().stream()
                .filter(other -> other.name().equals(row.name()))
                .flatMapToDouble(other -> other.nanos(Engine.REGEXC).stream())
                .findFirst();
    }
}
