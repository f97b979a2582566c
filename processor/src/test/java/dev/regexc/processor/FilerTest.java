package dev.regexc.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;

/** Watches, and disturbs, the processor's creation of files. */
class FilerTest {
    private interface Listener {
        void creating(String name, List<Element> origins) throws IOException;
    }

    @Test
    void eachFileHasOneOriginatingElementAsGradleRequires() {
        List<String> created = new ArrayList<>();
        assertThat(compile((name, origins) -> created.add(name + " " + origins)))
                .succeeded();
        assertEquals(List.of("Outer_OneMatcher [Outer.One]", "Outer_TwoMatcher [Outer.Two]"), created);
    }

    @Test
    void aFailureToWriteAndACrashAreErrorsOnTheirInterfaces() {
        Compilation compilation = compile((name, origins) -> {
            if (name.equals("Outer_OneMatcher")) {
                throw new IllegalStateException("planted");
            }
            throw new IOException("disk full");
        });
        assertThat(compilation).hadErrorCount(2);
        assertThat(compilation).hadErrorContaining("regexc failed on One: java.lang.IllegalStateException: planted");
        assertThat(compilation).hadErrorContaining("cannot write the matcher for Two: disk full");
    }

    private static Compilation compile(Listener listener) {
        return Compiler.javac()
                .withProcessors(new Watched(listener))
                .compile(
                        JavaFileObjects.forSourceString(
                                "Base", "interface Base { record R(int n) {} R parse(String text); }"),
                        JavaFileObjects.forSourceString("Outer", """
                                import dev.regexc.Regex;
                                class Outer {
                                    @Regex("(?<n>1)") interface One extends Base {}
                                    interface Two { @Regex("a") boolean isA(String t); @Regex("b") boolean isB(String t); }
                                }"""));
    }

    @SupportedAnnotationTypes("dev.regexc.Regex")
    private static final class Watched extends AbstractProcessor {
        private final Processor real = new RegexProcessor();
        private final Listener listener;

        Watched(Listener listener) {
            this.listener = listener;
        }

        @Override
        public synchronized void init(ProcessingEnvironment environment) {
            Filer filer = proxy(Filer.class, (self, method, arguments) -> {
                listener.creating(arguments[0].toString(), List.of((Element[]) arguments[1]));
                return method.invoke(environment.getFiler(), arguments);
            });
            real.init(proxy(
                    ProcessingEnvironment.class,
                    (self, method, arguments) ->
                            method.getName().equals("getFiler") ? filer : method.invoke(environment, arguments)));
        }

        @Override
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            real.process(annotations, round);
            return false;
        }

        private static <T> T proxy(Class<T> type, InvocationHandler handler) {
            return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
        }
    }
}
