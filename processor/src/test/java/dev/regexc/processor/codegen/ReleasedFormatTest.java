package dev.regexc.processor.codegen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.Regex;
import dev.regexc.RegexMatcher;
import dev.regexc.Utf8Matcher;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.compiler.syntax.Parser;
import dev.regexc.compiler.testing.Corpus;
import dev.regexc.compiler.testing.Oracle;
import dev.regexc.compiler.testing.Samples;
import dev.regexc.internal.table.Layout;
import dev.regexc.processor.testing.Matchers;
import dev.regexc.spi.CompiledMatcher;
import dev.regexc.spi.Engine;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Class files that released processors wrote, on today's runtime. Their jars are never built again. */
class ReleasedFormatTest {
    static IntStream versions() {
        return IntStream.rangeClosed(1, Layout.FORMAT);
    }

    private static URLClassLoader open(int version) {
        String name = "/released/v" + version + ".jar";
        URL jar = Objects.requireNonNull(ReleasedFormatTest.class.getResource(name), name);
        return new URLClassLoader(new URL[] {jar}, Regex.class.getClassLoader());
    }

    @ParameterizedTest
    @MethodSource("versions")
    void oldMatchersGiveTheAnswersOfTheJdk(int version) throws Exception {
        Oracle oracle = new Oracle();
        Random random = new Random(version);
        try (URLClassLoader loader = open(version)) {
            List<String> names = Arrays.stream(loader.loadClass("kept.Kept").getClasses())
                    .filter(type -> type.getMethods().length == 0)
                    .map(type -> "kept.Kept_" + type.getSimpleName() + "Matcher")
                    .sorted()
                    .toList();
            assertTrue(names.size() >= 10, names.toString());
            for (String name : names) {
                RegexMatcher matcher = (RegexMatcher)
                        loader.loadClass(name).getField("INSTANCE").get(null);
                ParsedPattern pattern = Parser.parse(matcher.pattern(), matcher.flags());
                List<String> texts = Samples.of(pattern.root(), 100, random);
                oracle.compare(pattern, withToday(matcher), texts);
                for (String text : texts) {
                    byte[] bytes = text.getBytes(UTF_8);
                    assertEquals(
                            matcher.matches(new String(bytes, UTF_8)),
                            Utf8Matcher.of(matcher).matches(bytes, 0, bytes.length));
                }
            }
        }
        oracle.assertNoDifferences();
        oracle.assertManyMatched();
    }

    /** With a second matcher, the oracle also compares the two on a long text. */
    private static List<RegexMatcher> withToday(RegexMatcher old) {
        Corpus.Entry entry = new Corpus.Entry(old.pattern(), old.flags(), List.of());
        return List.of(old, Matchers.process(List.of(entry)).matcher(0));
    }

    @ParameterizedTest
    @MethodSource("versions")
    void oldDeclaredMethodsStillConvert(int version) throws Exception {
        try (URLClassLoader loader = open(version)) {
            Supplier<?> program =
                    (Supplier<?>) loader.loadClass("kept.Kept").getConstructor().newInstance();
            assertEquals("""
                    [Row[z=true, c=x, b=1, s=2, i=3, j=4, f=0.5, d=1000.0, day=Optional[2026-12-21]]]
                    ConversionException
                    IllegalArgumentException""", program.get());
        }
    }

    static IntStream versionsWithEveryForm() {
        return versions().skip(1);
    }

    @ParameterizedTest
    @MethodSource("versionsWithEveryForm")
    void oldFieldsSetsLexersAndRecordsStillWork(int version) throws Exception {
        Oracle oracle = new Oracle();
        try (URLClassLoader loader = open(version)) {
            Class<?> forms = loader.loadClass("kept.KeptForms");
            assertEquals(
                    "[[INT, NUMBER], Optional[INT], [LARGE, COUNTED, NO_LITERAL], [IF@1, NAME@1, LONER@2],"
                            + " Optional[Size[width=3, height=4]], Optional[Move[x=-2]], [Size[width=1, height=2]]]",
                    ((Supplier<?>) forms.getConstructor().newInstance()).get());
            for (Field field : forms.getFields()) {
                RegexMatcher matcher = (RegexMatcher) field.get(null);
                ParsedPattern pattern = Parser.parse(matcher.pattern(), matcher.flags());
                oracle.compare(pattern, withToday(matcher), Samples.of(pattern.root(), 50, new Random(version)));
            }
        }
        oracle.assertNoDifferences();
    }

    @Test
    void aNewerFormatIsRefusedWithAdvice() {
        class FromTheFuture extends CompiledMatcher {
            private static final long serialVersionUID = 1;

            FromTheFuture() {
                super(Layout.FORMAT + 1, "a", 0, 0, "");
            }

            @Override
            protected Engine createEngine() {
                return Engine.backtracking(pattern(), flags());
            }
        }
        String message =
                assertThrows(IllegalStateException.class, FromTheFuture::new).getMessage();
        assertTrue(message.contains("Upgrade regexc-runtime"), message);
    }
}
