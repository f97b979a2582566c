package dev.regexc.processor.matching;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.MatchCursor;
import dev.regexc.MatchScanner;
import dev.regexc.RegexMatcher;
import dev.regexc.compiler.RegexCompiler;
import dev.regexc.processor.testing.RuntimeCopy;
import dev.regexc.processor.testing.Steps;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which engine a pattern from {@code RegexCompiler} runs on, as it is used more and more. */
class TiersTest {
    private static final ClassLoader COMPILER = new CompilerCopy(RuntimeCopy.counting());

    /** The compiler loaded once more, on top of a runtime that counts its steps. */
    private static final class CompilerCopy extends ClassLoader {
        CompilerCopy(ClassLoader runtime) {
            super(runtime);
        }

        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            Class<?> known = findLoadedClass(name);
            if (known != null || !name.matches("dev\\.regexc\\.compiler\\.[\\w$]+")) {
                return known != null ? known : super.loadClass(name, resolve);
            }
            try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
                byte[] bytes = in.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }

    private static RegexMatcher compile(String pattern) throws ReflectiveOperationException {
        Method compile = COMPILER.loadClass(RegexCompiler.class.getName()).getMethod("compile", String.class);
        return (RegexMatcher) compile.invoke(null, pattern);
    }

    private static boolean runsOnATable(Runnable use) {
        return !Collections.disjoint(
                Steps.profile(use).keySet(), List.of("DenseDfa.loop", "PairDfa.decide", "Batch.mark"));
    }

    @ParameterizedTest
    @CsvSource({"[a-z]+\\d, 10000", "[ab]*a[ab]{10}1, 400000"})
    void itStartsOnTheBacktrackerAndEndsOnATable(String pattern, int uses) throws ReflectiveOperationException {
        String text = "aabababababa1";
        RegexMatcher shared = compile(pattern);
        MatchCursor cursor = compile(pattern).cursor("");
        List<Runnable> ways =
                List.of(() -> shared.matches(text), () -> cursor.reset(text).matches());
        for (Runnable use : ways) {
            assertFalse(runsOnATable(use));
            for (int i = 0; i < uses; i++) {
                use.run();
            }
            assertTrue(runsOnATable(use));
        }
    }

    @Test
    void oneLongTextOrStreamIsEnough() throws ReflectiveOperationException {
        String text = "some words ".repeat(20_000) + "a1";
        RegexMatcher inMemory = compile("[a-z]+\\d");
        assertTrue(runsOnATable(() -> assertTrue(inMemory.find(text))));
        MatchScanner scanner = compile("[a-z]+\\d").scan(new StringReader(text));
        assertTrue(runsOnATable(() -> assertTrue(assertDoesNotThrow(scanner::find))));
    }
}
