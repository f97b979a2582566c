package dev.regexc.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplatesTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            ${price} each,            $5 each
            ${price:-0}${tax:-0},     $50
            a${missing:-}b,           ab
            ${missing} ${ ${price,    ${missing} ${ ${price
            """)
    void bothVersionsGiveTheSameText(String template, String expected) {
        Map<String, String> values = Map.of("price", "$5");
        assertEquals(expected, Templates.Before.fill(template, values));
        assertEquals(expected, Templates.After.fill(template, values));
    }
}
