package dev.regexc.benchmarks.application;

import dev.regexc.benchmarks.driver.Probe;
import dev.regexc.benchmarks.measure.Printout;
import dev.regexc.benchmarks.measure.Sample;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The first rounds of one program, in one fresh JVM after another. Times are medians, in milliseconds. */
public final class StartUp {
    public static final int ROUNDS = 1000;

    private record Launch(long launchedAt, Printout printout) {}

    private final Program program;
    private final List<?> steps;
    private final List<String> jvmOptions;
    private final List<Launch> launches = new ArrayList<>();

    private StartUp(Program program, List<?> steps, List<String> jvmOptions) {
        this.program = program;
        this.steps = steps;
        this.jvmOptions = jvmOptions;
    }

    public static StartUp plain(Program program, List<Probe> uses) throws IOException {
        return new StartUp(program, List.of("uses", program.store(uses), "rounds", 1, "rounds", ROUNDS), List.of());
    }

    public static boolean hasAotCache() {
        return Runtime.version().feature() >= 25;
    }

    /** The first round alone, with an AOT cache that was trained on it. */
    public static StartUp cached(Program program, List<Probe> uses) throws IOException {
        List<?> steps = List.of("uses", program.store(uses), "rounds", 1);
        program.run(List.of("-XX:AOTCacheOutput=" + program.file("cache.aot")), steps);
        return new StartUp(program, steps, List.of("-XX:AOTMode=on", "-XX:AOTCache=" + program.file("cache.aot")));
    }

    /** Launches one more JVM, and returns the hash of its answers. */
    public long launch() throws IOException {
        long now = System.currentTimeMillis();
        Printout printout = program.run(jvmOptions, steps);
        launches.add(new Launch(now, printout));
        return printout.number("answers", 0);
    }

    /** From the first declaration to the end of the first round. */
    public double firstUse() {
        return median(launch -> launch.printout().number("nanos", 0) / 1e6);
    }

    /** From the launch of the process, since an AOT cache moves the loading of classes to before {@code main}. */
    public double firstUseFromLaunch() {
        return median(launch -> (double) (launch.printout().number("clock", 0) - launch.launchedAt()));
    }

    /** From the first declaration to the end of the last round. */
    public double lastUse() {
        return median(launch -> launch.printout().number("nanos", 1) / 1e6);
    }

    private double median(ToDoubleFunction<Launch> figure) {
        return new Sample(launches.stream().mapToDouble(figure)).median();
    }
}
