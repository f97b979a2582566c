package dev.regexc.benchmarks.measure;

import dev.regexc.benchmarks.workload.BenchmarkException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Starts programs, and returns the lines that they print. */
public final class Launcher {
    private final PrintWriter log;
    private final boolean showCommands;
    private final Set<List<String>> shown = ConcurrentHashMap.newKeySet();

    public Launcher(PrintWriter log, boolean showCommands) {
        this.log = log;
        this.showCommands = showCommands;
    }

    /** Runs a fresh JVM, with the options of this one and then the given arguments. */
    public List<String> java(List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(arguments);
        return run(command);
    }

    /** Runs a class of the benchmarks in a fresh JVM. */
    public List<String> java(List<String> options, Class<?> main, List<String> arguments) throws IOException {
        List<String> all = new ArrayList<>(options);
        all.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        all.addAll(arguments);
        return java(all);
    }

    public List<String> run(List<String> command) throws IOException {
        if (showCommands && shown.add(command)) {
            log.println("$ " + String.join(" ", command));
        }
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        try {
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new BenchmarkException(String.join(" ", command) + " failed:\n" + output.strip());
            }
            return output.lines().toList();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } finally {
            process.destroy();
        }
    }
}
