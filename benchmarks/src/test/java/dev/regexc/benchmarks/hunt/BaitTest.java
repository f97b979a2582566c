package dev.regexc.benchmarks.hunt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.benchmarks.application.Oracle;
import dev.regexc.benchmarks.driver.Call;
import dev.regexc.benchmarks.driver.Probe;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.benchmarks.workload.Specimens;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BaitTest {
    @ParameterizedTest
    @ValueSource(strings = {"<(\\w+)>", "^(?:[a-z]+\\.)+org$", "(?i)id=\\d+;"})
    void eachTextHasItsShapeAndLength(String pattern) {
        Map<Shape, String> texts = bait(pattern).texts(100);
        assertTrue(texts.keySet().containsAll(EnumSet.complementOf(EnumSet.of(Shape.SHORT_MATCH))), texts.toString());
        texts.forEach((shape, text) -> {
            assertEquals(
                    shape.hasMatch(), Pattern.compile(pattern).matcher(text).find(), shape + ": " + text);
            assertTrue(text.length() >= 50 && text.length() <= 200, shape + ": " + text);
        });
    }

    @Test
    void aShapeThatAPatternCannotHaveIsLeftOut() {
        assertEquals(
                Set.of(Shape.LONG_MATCH, Shape.SHORT_MATCH),
                bait("a*").texts(100).keySet());
        assertEquals(
                Set.of(Shape.SHORT_MATCH, Shape.NEAR_MISSES, Shape.MISS),
                bait("ferry").texts(100).keySet());
        assertEquals(Optional.empty(), bait("a{1,9}").pump());
    }

    @Test
    void aPumpedTextStillMatches() {
        String pattern = "\\[(?:\\d{1,3},)+end]";
        Specimens.Pump pump = bait(pattern).pump().orElseThrow();
        String text = new Probe(0, Call.FIND, List.of(pump.text()), pump.from(), pump.to(), 100).text(0);
        assertTrue(text.length() > 200 && text.matches(pattern), text);
    }

    private static Bait bait(String pattern) {
        Expression expression = new Expression(pattern, 0);
        Oracle oracle = new Oracle(List.of(expression), Hunt.PATIENCE);
        return new Bait(expression, text -> oracle.answer(new Probe(0, Call.FIND, List.of(text))));
    }
}
