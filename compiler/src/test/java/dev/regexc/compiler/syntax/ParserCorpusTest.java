package dev.regexc.compiler.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.regexc.compiler.testing.Corpus;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every valid pattern of the corpus parses, and every invalid one gets a reason, a caret and a cure. */
@EnabledIfSystemProperty(named = Corpus.PROPERTY, matches = ".+")
class ParserCorpusTest {
    static Stream<String> files() {
        return Stream.concat(Corpus.VALID.stream(), Stream.of("invalid"));
    }

    @ParameterizedTest
    @MethodSource("files")
    void agreesWithTheJdk(String file) {
        List<Corpus.Entry> entries = Corpus.read(file);
        assertFalse(entries.isEmpty());
        for (Corpus.Entry entry : entries) {
            assertEquals(
                    Corpus.VALID.contains(file), ParserFuzzer.check(entry.pattern(), entry.flags()), entry.pattern());
        }
    }
}
