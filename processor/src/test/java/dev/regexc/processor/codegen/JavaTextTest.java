package dev.regexc.processor.codegen;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.regexc.compiler.format.JavaText;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JavaTextTest {
    private static final String AWKWARD = "*/ \\u000a \\\\u \\\u00e9 $L {@code <b> &amp; \ud800 \ud83d\ude00 \uffff"
            + IntStream.range(0, 0x400).mapToObj(Character::toString).collect(Collectors.joining()) + "\\";

    @Test
    void keepsPlainTextReadable() {
        assertEquals("\"\\\\d+ \\\"\\n\\u00e9\"", JavaText.literal("\\d+ \"\n\u00e9"));
        assertEquals("(?&lt;n&gt;\\d{2})*&#64;&#42;/&#233;\\x{A}", JavaText.javadoc("(?<n>\\d{2})*@*/\u00e9\n"));
    }

    @Test
    void anyTextSurvivesTheCompilerAndDoclint() throws Exception {
        String source = """
                package dev.regexc.processor.codegen;
                /** Shows <code>%s</code>. */
                interface Awkward { String TEXT = %s; }
                """.formatted(JavaText.javadoc(AWKWARD), JavaText.literal(AWKWARD));
        assertTrue(source.matches("[ -~\n]*"));

        Compilation compilation = javac().withOptions("-Xdoclint:all,-missing", "-proc:none")
                .compile(JavaFileObjects.forSourceString("Awkward", source));
        assertThat(compilation).succeededWithoutWarnings();
        try (InputStream in = compilation.generatedFiles().get(0).openInputStream()) {
            Class<?> compiled = MethodHandles.lookup().defineClass(in.readAllBytes());
            assertEquals(AWKWARD, compiled.getField("TEXT").get(null));
        }
    }
}
