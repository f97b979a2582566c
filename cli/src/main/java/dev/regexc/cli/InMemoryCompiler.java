package dev.regexc.cli;

import dev.regexc.RegexMatcher;
import dev.regexc.processor.codegen.MatcherFile;
import dev.regexc.processor.plan.Plan;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles and loads the generated source, so that {@code try} runs the very code that a build would ship. */
final class InMemoryCompiler {
    private static final String INTERFACE = "Tried";
    private static final String MATCHER = INTERFACE + "Matcher";

    private InMemoryCompiler() {}

    static RegexMatcher matcherFor(Plan plan) throws IOException, UsageException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        if (javac == null) {
            throw new UsageException("this Java has no compiler, which the dfa and nfa engines need\n"
                    + "Run regexc on a JDK, or use --engine derivatives.");
        }
        List<JavaFileObject> sources = List.of(
                source(INTERFACE, "public interface " + INTERFACE + " {}"),
                source(MATCHER, MatcherFile.source("", INTERFACE, plan)));
        Loader loader = new Loader();
        StringWriter messages = new StringWriter();
        try (JavaFileManager files = writingTo(loader, javac.getStandardFileManager(null, null, null))) {
            if (!javac.getTask(messages, files, null, List.of("-proc:none"), null, sources)
                    .call()) {
                throw new IllegalStateException("the generated source does not compile:\n" + messages);
            }
            return (RegexMatcher) loader.loadClass(MATCHER).getField("INSTANCE").get(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the generated class does not load", e);
        }
    }

    private static JavaFileObject source(String className, String text) {
        return new SimpleJavaFileObject(uri(className, Kind.SOURCE), Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }

    private static JavaFileManager writingTo(Loader loader, JavaFileManager files) {
        return new ForwardingJavaFileManager<>(files) {
            @Override
            public JavaFileObject getJavaFileForOutput(Location location, String name, Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(uri(name, kind), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return loader.classes.computeIfAbsent(name, unused -> new ByteArrayOutputStream());
                    }
                };
            }
        };
    }

    private static URI uri(String className, Kind kind) {
        return URI.create("memory:/" + className + kind.extension);
    }

    private static final class Loader extends ClassLoader {
        final Map<String, ByteArrayOutputStream> classes = new HashMap<>();

        Loader() {
            super(RegexMatcher.class.getClassLoader());
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            ByteArrayOutputStream bytes = classes.get(name);
            if (bytes == null) {
                throw new ClassNotFoundException(name);
            }
            return defineClass(name, bytes.toByteArray(), 0, bytes.size());
        }
    }
}
