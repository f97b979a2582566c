package dev.regexc.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class JsonTest {
    @Test
    void parsesEveryKindOfValue() {
        assertEquals(
                Map.of(
                        "a",
                        List.of(new BigDecimal("-1.5e3"), true, Optional.empty(), Map.of()),
                        "\u00e9\n$\\",
                        List.of()),
                Json.parse("{\"a\": [-1.5e3, true, null, {}],\r\n \"\\u00e9\\n\\u0024\\\\\": []}"));
    }

    @Test
    void aLongStringNeedsNoStack() {
        assertEquals("a\t".repeat(100_000), Json.parse('"' + "a\\t".repeat(100_000) + '"'));
    }

    @Test
    void aMistakeHasItsPlace() {
        assertEquals("expected END_ARRAY, but found NUMBER at line 2, column 3", mistake("[1,\n 01]"));
        assertEquals("expected a value, but the text ends", mistake("[1,"));
        assertEquals("expected END, but found NULL at line 1, column 3", mistake("1 null"));
        assertEquals("no rule fits at line 1, column 2 (index 1), where the text has '\"'", mistake("[\"open]"));
        assertEquals(
                "expected at most 200 levels, but found BEGIN_ARRAY at line 1, column 202", mistake("[".repeat(9_999)));
    }

    private static String mistake(String text) {
        return assertThrows(IllegalArgumentException.class, () -> Json.parse(text))
                .getMessage();
    }
}
