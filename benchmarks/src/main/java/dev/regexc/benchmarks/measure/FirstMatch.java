package dev.regexc.benchmarks.measure;

import dev.regexc.benchmarks.javac.Javac;
import dev.regexc.benchmarks.javac.Source;
import dev.regexc.benchmarks.javac.Workspace;
import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.benchmarks.workload.Operation;
import dev.regexc.benchmarks.workload.Task;
import dev.regexc.compiler.format.JavaText;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/** Two programs that each time their JVM's first match, packed as an application is: its jar, then the runtime's. */
public final class FirstMatch {
    private static final String PROGRAM = """
            public class %s {
                public static void main(String[] args) {
                    String text = %s;
                    long start = System.nanoTime();
                    boolean found = %s;
                    long nanos = System.nanoTime() - start;
                    if (!found) throw new AssertionError("no match");
                    System.out.print(nanos);
                }
            }
            """;

    private final String classPath;

    /** Builds the programs, for the first line of the task's inputs that has a match. */
    public FirstMatch(Task task, Javac javac, Workspace workspace) throws IOException {
        Expression expression = task.expression();
        boolean whole = task.operation() == Operation.MATCHES;
        Pattern pattern = expression.compile();
        Predicate<String> hasMatch = whole ? pattern.asMatchPredicate() : pattern.asPredicate();
        String text = task.inputs().stream()
                .flatMap(String::lines)
                .filter(hasMatch)
                .findFirst()
                .orElseThrow(() -> new BenchmarkException("no line of the workload has a match"));

        String method = whole ? "matches" : "find";
        String regexc = Source.matcherName(expression) + ".INSTANCE." + method + "(text)";
        String jdk = "java.util.regex.Pattern.compile(" + JavaText.literal(expression.pattern()) + ", "
                + expression.flags() + ").matcher(text)." + method + "()";
        Path classes = workspace.newFolder();
        javac.compile(
                List.of(
                        Source.regexInterface(expression, false),
                        program("Regexc", text, regexc),
                        program("Jdk", text, jdk)),
                classes);

        Path jar = workspace.newFolder().resolve("application.jar");
        if (ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), ".")
                != 0) {
            throw new BenchmarkException("cannot write " + jar);
        }
        classPath = jar + File.pathSeparator + workspace.runtimeJar();
    }

    public long regexcNanos() throws IOException, InterruptedException {
        return launch("Regexc");
    }

    public long jdkNanos() throws IOException, InterruptedException {
        return launch("Jdk");
    }

    private static Source program(String name, String text, String match) {
        return new Source(name, PROGRAM.formatted(name, JavaText.literal(text), match));
    }

    private long launch(String name) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(java, "-cp", classPath, Source.PACKAGE + "." + name)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new BenchmarkException("the program " + name + " failed");
        }
        return Long.parseLong(output);
    }
}
