package dev.regexc.benchmarks.application;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.regexc.benchmarks.driver.Driver;
import dev.regexc.benchmarks.driver.Probe;
import dev.regexc.benchmarks.harness.Javac;
import dev.regexc.benchmarks.harness.Printout;
import dev.regexc.benchmarks.harness.Source;
import dev.regexc.benchmarks.harness.Workspace;
import dev.regexc.benchmarks.workload.DataFiles;
import dev.regexc.benchmarks.workload.Expression;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * One side of an application, for the {@link Driver}. The patterns and the runtime are in jars, as users have them.
 *
 * @param jarBytes the size of the jar with the declared types and all that is generated for them
 */
public record Program(Form form, Workspace workspace, String classPath, long jarBytes) {
    /** Keeps each method of the declarations far below the limit on its size. */
    private static final int DECLARATIONS_IN_A_METHOD = 1000;

    private static final String SIDE = new String(DataFiles.resource("application/Patterns.template"), UTF_8);

    public static Program build(Form form, List<Expression> expressions, Javac javac) throws IOException {
        StringBuilder declarations = new StringBuilder();
        int size = expressions.size();
        for (int i = 0; i < size; i++) {
            boolean full = i > 0 && i % DECLARATIONS_IN_A_METHOD == 0;
            declarations.append(full ? "from" + i + "(); } private void from" + i + "() {\n" : "");
            declarations.append("all[" + i + "] = " + form.reference(expressions.get(i), i) + ";\n");
        }
        Workspace workspace = javac.workspace();
        String path = Workspace.CLASS_PATH;
        String side = SIDE.formatted(
                "Pattern", size, declarations, "matcher(text).find()", "matcher(text).matches()", "matcher");
        long jarBytes = 0;
        if (form != Form.JDK) {
            Path patterns = workspace.jar(javac.compile(form.sources(expressions)));
            jarBytes = Files.size(patterns);
            path = patterns + File.pathSeparator + workspace.unpack("regexc-runtime.jar") + File.pathSeparator + path;
            side = SIDE.formatted("RegexMatcher", size, declarations, "find(text)", "matches(text)", "cursor");
        }
        Path jar = workspace.jar(javac.compile(List.of(new Source("Patterns", side)), path));
        return new Program(form, workspace, jar + File.pathSeparator + path, jarBytes);
    }

    /** Writes probes for the driver. */
    public Path store(List<Probe> probes) throws IOException {
        Path file = workspace.newFolder().resolve("probes");
        Probe.write(probes, file);
        return file;
    }

    /** Runs some of the driver's steps in a fresh JVM. */
    public Printout run(List<String> jvmOptions, Object... steps) throws IOException {
        return workspace.java(jvmOptions, "-cp", classPath, Source.PACKAGE + ".Patterns", List.of(steps));
    }
}
