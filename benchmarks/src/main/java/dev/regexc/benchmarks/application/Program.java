package dev.regexc.benchmarks.application;

import dev.regexc.benchmarks.driver.Driver;
import dev.regexc.benchmarks.driver.Probe;
import dev.regexc.benchmarks.javac.Builds;
import dev.regexc.benchmarks.javac.Jars;
import dev.regexc.benchmarks.javac.Javac;
import dev.regexc.benchmarks.javac.Source;
import dev.regexc.benchmarks.javac.Workspace;
import dev.regexc.benchmarks.measure.Launcher;
import dev.regexc.benchmarks.measure.Printout;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.compiler.format.JavaText;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One side of an application, packed in jars: the {@link Driver}, the patterns, and for regexc the runtime. */
public final class Program {
    private static final String MATCHER = "dev.regexc.RegexMatcher";
    private static final String DECLARATIONS = "Declarations";

    /** Keeps each method of the declarations far below the limit on its size. */
    private static final int DECLARATIONS_IN_A_METHOD = 1000;

    private final String side;
    private final Launcher launcher;
    private final Path folder;
    private final List<Path> classPath = new ArrayList<>();

    private Program(String side, Workspace workspace, Launcher launcher) throws IOException {
        this.side = side;
        this.launcher = launcher;
        folder = workspace.newFolder();
    }

    /** The program that calls {@code Pattern.compile} on each pattern. */
    public static Program ofJdk(List<Expression> expressions, Workspace workspace, Launcher launcher)
            throws IOException {
        Program program = new Program("jdk", workspace, launcher);
        program.packDriver(
                "java.util.regex.Pattern",
                expressions.stream()
                        .map(each -> "java.util.regex.Pattern.compile(" + JavaText.literal(each.pattern()) + ", "
                                + each.flags() + ")")
                        .toList());
        return program;
    }

    /** The program that declares the patterns to regexc. */
    public static Program of(Form form, List<Expression> expressions, Builds builds, Launcher launcher)
            throws IOException {
        List<String> references =
                IntStream.range(0, expressions.size()).mapToObj(form::reference).toList();
        Path classes = builds.compile(form.sources(expressions));
        Program program = new Program("regexc", builds.workspace(), launcher);
        program.packDriver(MATCHER, references, classes);
        program.classPath.add(Jars.write(program.patternsJar(), Jars.classes(classes, Source.PACKAGE)));
        program.classPath.add(builds.workspace().runtimeJar());
        return program;
    }

    /** The program that takes some of a survey's matchers, which stay in their folder. */
    public static Program of(Builds.Survey survey, List<Expression> expressions, Workspace workspace, Launcher launcher)
            throws IOException {
        Program program = new Program("regexc", workspace, launcher);
        program.packDriver(
                MATCHER,
                expressions.stream()
                        .map(each -> Source.matcherName(each) + ".INSTANCE")
                        .toList(),
                survey.classes());
        program.classPath.addAll(List.of(survey.classes(), workspace.runtimeJar()));
        return program;
    }

    private void packDriver(String type, List<String> references, Path... libraries) throws IOException {
        try (Javac javac = new Javac(Map.of())) {
            javac.compilePlain(List.of(declarations(type, references)), folder, libraries);
        }
        Map<String, byte[]> classes = Jars.classes(Jars.home(Driver.class), Driver.class.getPackageName());
        classes.putAll(Jars.classes(folder, Source.PACKAGE));
        classPath.add(Jars.write(folder.resolve("driver.jar"), classes));
    }

    private static Source declarations(String type, List<String> references) {
        StringBuilder calls = new StringBuilder();
        StringBuilder methods = new StringBuilder();
        for (int first = 0; first < references.size(); first += DECLARATIONS_IN_A_METHOD) {
            calls.append("from" + first + "(all);\n");
            methods.append("private static void from" + first + "(" + type + "[] all) {\n");
            for (int i = first; i < Math.min(references.size(), first + DECLARATIONS_IN_A_METHOD); i++) {
                methods.append("all[" + i + "] = " + references.get(i) + ";\n");
            }
            methods.append("}\n");
        }
        return new Source(DECLARATIONS, """
                public class %s implements java.util.function.Supplier<Object> {
                    public Object get() {
                        var all = new %s[%s];
                        %s
                        return all;
                    }
                    %s
                }
                """.formatted(DECLARATIONS, type, references.size(), calls, methods));
    }

    private Path patternsJar() {
        return folder.resolve("patterns.jar");
    }

    /** The size of the jar with the declared types and all that is generated for them. */
    public long jarBytes() throws IOException {
        return Files.size(patternsJar());
    }

    /** A path for a file that belongs to this program. */
    Path file(String name) {
        return folder.resolve(name);
    }

    /** Writes probes for the driver, and returns the name of their file. */
    String store(List<Probe> probes) throws IOException {
        String file = Files.createTempFile(folder, "", ".probes").toString();
        Probe.write(probes, file);
        return file;
    }

    /** Runs some of the driver's steps in a fresh JVM. */
    Printout run(List<String> jvmOptions, List<?> steps) throws IOException {
        List<String> arguments = new ArrayList<>(jvmOptions);
        String path = classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        arguments.addAll(List.of("-cp", path, Driver.class.getName(), side, Source.PACKAGE + "." + DECLARATIONS));
        steps.forEach(step -> arguments.add(step.toString()));
        return new Printout(launcher.java(arguments));
    }
}
