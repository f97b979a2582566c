package dev.regexc.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.regexc.Regex;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** A user's sources, compiled in memory with every lint on and nothing but the runtime on the class path. */
final class UserCode {
    /** On one line, so that line numbers stay those of the test's own text. */
    private static final String IMPORTS = "import dev.regexc.*; import java.util.*; import java.util.function.*; "
            + "import java.util.regex.Pattern; import java.util.stream.*; ";

    private static final String MARK = "// here";

    private final String packageName;
    private final String body;
    private final List<JavaFileObject> files = new ArrayList<>();
    private final List<Processor> processors = new ArrayList<>(List.of(new RegexProcessor()));
    private final List<String> options = new ArrayList<>(List.of("-Xlint:all,-auxiliaryclass"));

    private final List<File> classPath = new ArrayList<>(List.of(runtime()));

    private UserCode(String packageName, String body) {
        this.packageName = packageName;
        this.body = body;
        files.add(file("Main", body));
    }

    /** The file {@code p/Main.java}, with the usual imports. */
    static UserCode of(String body) {
        return new UserCode("p", body);
    }

    static UserCode inUnnamedPackage(String body) {
        return new UserCode("", body);
    }

    /** Adds a whole source file. */
    UserCode and(String qualifiedName, String source) {
        files.add(JavaFileObjects.forSourceString(qualifiedName, source));
        return this;
    }

    UserCode with(Processor processor) {
        processors.add(0, processor);
        return this;
    }

    /** Runs this in place of our processor. */
    UserCode instead(Processor processor) {
        processors.set(processors.size() - 1, processor);
        return this;
    }

    UserCode withClasses(Path folder) {
        classPath.add(folder.toFile());
        return this;
    }

    UserCode withOptions(String... more) {
        options.addAll(List.of(more));
        return this;
    }

    static File runtime() {
        try {
            return new File(Regex.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    Compilation compile() {
        return Compiler.javac()
                .withProcessors(processors)
                .withOptions(options)
                .withClasspath(classPath)
                .compile(files);
    }

    /**
     * Checks that the code compiles without a warning, then runs rows of the form {@code expression => result}. A
     * result is the text of the value, or "throws" and the text of the exception.
     */
    Compilation evaluates(String table) {
        List<String[]> rows = table.lines().map(row -> row.split(" +=> ?", 2)).toList();
        StringBuilder probe = new StringBuilder("class Probe {\n");
        for (int i = 0; i < rows.size(); i++) {
            probe.append("static java.lang.Object row%d() throws java.lang.Exception { return %s; }\n"
                    .formatted(i, rows.get(i)[0]));
        }
        files.add(file("Probe", probe + "}"));
        Compilation compilation = compile();
        assertThat(compilation).succeededWithoutWarnings();
        ClassLoader loader = loaderOf(compilation);
        for (int i = 0; i < rows.size(); i++) {
            assertEquals(rows.get(i)[1], run(loader, "row" + i), rows.get(i)[0]);
        }
        return compilation;
    }

    /** Checks that there is one error for each line marked {@code // here}, and that their messages start as given. */
    void failsWith(String... messages) {
        Compilation compilation = compile();
        assertThat(compilation).failed();
        assertDiagnostics(compilation.errors(), messages);
    }

    void warnsWith(String... messages) {
        Compilation compilation = compile();
        assertThat(compilation).succeeded();
        assertDiagnostics(compilation.warnings(), messages);
    }

    private void assertDiagnostics(List<Diagnostic<? extends JavaFileObject>> diagnostics, String... messages) {
        List<String> lines = body.lines().toList();
        List<Diagnostic<? extends JavaFileObject>> found = diagnostics.stream()
                .sorted((a, b) -> Long.compare(a.getLineNumber(), b.getLineNumber()))
                .toList();
        assertEquals(
                IntStream.range(0, lines.size())
                        .filter(i -> lines.get(i).endsWith(MARK))
                        .mapToObj(i -> i + 1L)
                        .toList(),
                found.stream().map(Diagnostic::getLineNumber).toList(),
                found.toString());
        assertEquals(messages.length, found.size());
        for (int i = 0; i < messages.length; i++) {
            // javac indents every line but the first.
            String message = found.get(i).getMessage(Locale.ROOT).replace("\n  ", "\n");
            assertTrue(message.startsWith(messages[i].stripTrailing()), message);
        }
    }

    private JavaFileObject file(String name, String text) {
        String header = packageName.isEmpty() ? "" : "package " + packageName + "; ";
        return JavaFileObjects.forSourceString(qualified(name), header + IMPORTS + text);
    }

    private String qualified(String name) {
        return packageName.isEmpty() ? name : packageName + "." + name;
    }

    private String run(ClassLoader loader, String row) {
        try {
            var method = loader.loadClass(qualified("Probe")).getDeclaredMethod(row);
            method.setAccessible(true);
            return String.valueOf(method.invoke(null));
        } catch (InvocationTargetException e) {
            return "throws " + e.getCause().getClass().getSimpleName() + ": "
                    + e.getCause().getMessage();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private ClassLoader loaderOf(Compilation compilation) {
        return new ClassLoader(Regex.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                String path = name.replace('.', '/') + ".class";
                Optional<JavaFileObject> file = compilation.generatedFile(StandardLocation.CLASS_OUTPUT, path);
                try (InputStream in = file.isPresent()
                        ? file.get().openInputStream()
                        : Files.newInputStream(
                                classPath.get(classPath.size() - 1).toPath().resolve(path))) {
                    byte[] bytes = in.readAllBytes();
                    return defineClass(name, bytes, 0, bytes.length);
                } catch (IOException e) {
                    throw new ClassNotFoundException(name, e);
                }
            }
        };
    }
}
