package dev.regexc.processor.testing;

import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import dev.regexc.RegexMatcher;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.tools.JavaFileObject;

/** The classes {@code p.P0Matcher}, {@code p.P1Matcher} and so on, which can be loaded on a {@link RuntimeCopy} too. */
public final class Compiled {
    private final Map<String, JavaFileObject> files = new HashMap<>();
    private final Map<ClassLoader, ClassLoader> loaders = new HashMap<>();
    private final int count;

    public Compiled(Compilation compilation, int count) {
        assertThat(compilation).succeeded();
        compilation.generatedFiles().forEach(file -> files.put(file.getName(), file));
        this.count = count;
    }

    public List<RegexMatcher> matchers(ClassLoader runtime) {
        return IntStream.range(0, count).mapToObj(i -> matcher(i, runtime)).toList();
    }

    /** A matcher on the runtime that the tests themselves see. */
    public RegexMatcher matcher(int index) {
        return matcher(index, Compiled.class.getClassLoader());
    }

    public RegexMatcher matcher(int index, ClassLoader runtime) {
        return (RegexMatcher) instance("p.P" + index + "Matcher", runtime);
    }

    /** The instance of any generated class. */
    public Object instance(String name, ClassLoader runtime) {
        try {
            return loaders.computeIfAbsent(runtime, Loader::new)
                    .loadClass(name)
                    .getField("INSTANCE")
                    .get(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a generated class did not load", e);
        }
    }

    private final class Loader extends ClassLoader {
        Loader(ClassLoader runtime) {
            super(runtime);
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            JavaFileObject file = files.get("/CLASS_OUTPUT/" + name.replace('.', '/') + ".class");
            if (file == null) {
                throw new ClassNotFoundException(name);
            }
            try (InputStream in = file.openInputStream()) {
                byte[] compiled = in.readAllBytes();
                byte[] bytes = getParent() instanceof RuntimeCopy runtime ? runtime.prepare(name, compiled) : compiled;
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }
}
