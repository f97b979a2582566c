package dev.regexc.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.util.DefaultInstantiatorStrategy;
import dev.regexc.RegexMatcher;
import dev.regexc.compiler.RegexCompiler;
import dev.regexc.processor.testing.Compiled;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objenesis.strategy.StdInstantiatorStrategy;

/** Matchers, sets and lexers in the fields of a user's class, which Java or Kryo serializes. */
class SerializationTest {
    private static final String JOB = """
            public class Main implements java.io.Serializable, Supplier<String> {
                private static final long serialVersionUID = 1;
                @Regex("(?<n>\\\\d+)") static final RegexMatcher NUMBER = MainRegexes.NUMBER;
                @Regex(value = "(.+)\\\\1", allowBacktracking = true) static final RegexMatcher TWICE = MainRegexes.TWICE;
                @Regex("[a-z]+") interface Word {}
                enum Kind { @Regex("\\\\d+") DIGITS, @Regex("\\\\w+") WORD }
                @Lexer(skip = " ") enum Token { @Regex("\\\\d+") INT, @Regex("[a-z]+") NAME }

                public static final Main INSTANCE = new Main();
                RegexMatcher number = NUMBER, twice = TWICE, word = Main_WordMatcher.INSTANCE;
                RegexSet<Kind> kinds = Main_KindMatcher.INSTANCE;
                RegexMatcher member = kinds.matcher(Kind.DIGITS);
                RegexLexer<Token> lexer = Main_TokenLexer.INSTANCE;

                @Override public String get() {
                    return "" + List.of(number.replaceAll("a 12", "<${n}>"), twice.matches("abab"), word.find("1a"), member.matches("x"),
                            kinds.allMatching("12"), kinds.firstOccurring("-x"), lexer.tokens("a 1").map(Lexeme::kind).toList());
                }
            }
            """;

    private static final String ANSWERS = "[a <12>, true, true, false, [DIGITS, WORD], Optional[WORD], [NAME, INT]]";

    /** From JDK 18 on, the lint looks at the type of each field. */
    @Test
    void aSerializableClassMayHoldThemWithoutAWarning() {
        UserCode.of(JOB).evaluates("new Main().get() => " + ANSWERS);
    }

    @Test
    void aPatternMadeAtRunTimeSurvivesKryoToo() {
        assertEquals(
                "<12>", ((RegexMatcher) copy(RegexCompiler.compile("(?<n>\\d+)"), false)).replaceAll("12", "<${n}>"));
        assertTrue(
                ((RegexMatcher) copy(RegexCompiler.compileAllowingBacktracking("(.+)\\1", 0), true)).matches("abab"));
    }

    @ParameterizedTest
    @CsvSource({"false, false", "true, false", "false, true", "true, true"})
    void aCopyFromKryoWorks(boolean used, boolean references) {
        Supplier<?> job = (Supplier<?>) new Compiled(UserCode.of(JOB).compile(), 0)
                .instance("p.Main", getClass().getClassLoader());
        if (used) {
            assertEquals(ANSWERS, job.get());
        }
        assertEquals(ANSWERS, ((Supplier<?>) copy(job, references)).get());
    }

    private static Object copy(Object job, boolean references) {
        Kryo kryo = new Kryo();
        kryo.setRegistrationRequired(false);
        kryo.setReferences(references);
        kryo.setClassLoader(job.getClass().getClassLoader());
        kryo.setInstantiatorStrategy(new DefaultInstantiatorStrategy(new StdInstantiatorStrategy()));
        Output out = new Output(1 << 16);
        kryo.writeClassAndObject(out, job);
        return kryo.readClassAndObject(new Input(out.toBytes()));
    }
}
