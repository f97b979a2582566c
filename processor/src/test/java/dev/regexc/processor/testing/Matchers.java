package dev.regexc.processor.testing;

import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.regexc.RegexMatcher;
import dev.regexc.processor.RegexProcessor;
import dev.regexc.processor.codegen.JavaText;
import dev.regexc.processor.codegen.MatcherFile;
import dev.regexc.processor.plan.Options;
import dev.regexc.processor.plan.Plan;
import dev.regexc.processor.plan.Planner;
import dev.regexc.processor.syntax.Parser;
import dev.regexc.processor.syntax.PatternException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.JavaFileObject;

/** Compiles generated matchers in memory, and loads them. */
public final class Matchers {
    /** Every way to build a matcher: as users get it, without accelerators, and without tables. */
    public static final List<Options> VARIANTS =
            List.of(Options.DEFAULT, new Options(false, false), new Options(true, true));

    private Matchers() {}

    public static Plan plan(String pattern, int flags, Options options) {
        try {
            return Planner.plan(Parser.parse(pattern, flags), false, options);
        } catch (PatternException e) {
            throw new AssertionError(e);
        }
    }

    /** One matcher for each of the {@link #VARIANTS}. */
    public static List<RegexMatcher> variants(String pattern) {
        return compile(
                VARIANTS.stream().map(options -> plan(pattern, 0, options)).toList());
    }

    public static List<RegexMatcher> compile(List<Plan> plans) {
        List<JavaFileObject> sources = new ArrayList<>();
        for (int i = 0; i < plans.size(); i++) {
            sources.add(JavaFileObjects.forSourceString("p.P" + i, "package p; public interface P" + i + " {}"));
            sources.add(JavaFileObjects.forSourceString(
                    "p.P" + i + "Matcher", MatcherFile.source("p", "P" + i, plans.get(i))));
        }
        return load(Compiler.javac().withOptions("-proc:none").compile(sources), plans.size());
    }

    /** Runs the annotation processor on an interface for each pattern, with {@code allowBacktracking} set. */
    public static List<RegexMatcher> process(List<Corpus.Entry> entries) {
        List<JavaFileObject> sources = new ArrayList<>();
        for (Corpus.Entry entry : entries) {
            String name = "P" + sources.size();
            sources.add(JavaFileObjects.forSourceString(
                    "p." + name,
                    "package p; @dev.regexc.Regex(value = %s, flags = %d, allowBacktracking = true) public interface %s {}"
                            .formatted(JavaText.literal(entry.pattern()), entry.flags(), name)));
        }
        return load(Compiler.javac().withProcessors(new RegexProcessor()).compile(sources), entries.size());
    }

    private static List<RegexMatcher> load(Compilation compilation, int count) {
        assertThat(compilation).succeeded();
        Map<String, JavaFileObject> files = new HashMap<>();
        compilation.generatedFiles().forEach(file -> files.put(file.getName(), file));
        ClassLoader loader = new ClassLoader(Matchers.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                JavaFileObject file = files.get("/CLASS_OUTPUT/" + name.replace('.', '/') + ".class");
                if (file == null) {
                    throw new ClassNotFoundException(name);
                }
                try (InputStream in = file.openInputStream()) {
                    byte[] bytes = in.readAllBytes();
                    return defineClass(name, bytes, 0, bytes.length);
                } catch (IOException e) {
                    throw new ClassNotFoundException(name, e);
                }
            }
        };
        List<RegexMatcher> matchers = new ArrayList<>();
        try {
            for (int i = 0; i < count; i++) {
                matchers.add((RegexMatcher) loader.loadClass("p.P" + i + "Matcher")
                        .getField("INSTANCE")
                        .get(null));
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a generated class did not load", e);
        }
        return matchers;
    }
}
