package dev.regexc.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaskerTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            paid with 4111 1111 1111 1111.,    paid with **** **** **** 1111.
            card=378282246310005;,             card=***********0005;
            to <sales.eu+1@mail.example.org>,  to <***@mail.example.org>
            order 123456 on 2026-12-21,        order 123456 on 2026-12-21
            """)
    void masksEachLineOfALongStream(String line, String expected) throws IOException {
        StringBuilder out = new StringBuilder();
        Masker.mask(new StringReader((line + "\n").repeat(2000)), out);
        assertEquals((expected + "\n").repeat(2000), out.toString());
    }
}
