package dev.regexc.examples;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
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
        assertEquals((expected + "\n").repeat(2000), masked((line + "\n").repeat(2000)));
    }

    @Test
    void keepsBytesThatAreNotUtf8() throws IOException {
        assertEquals("café ÿ ***@example.org Ã", masked("café ÿ ann@example.org Ã"));
    }

    /** In Latin-1 each char is one byte, so a letter with an accent is not valid UTF-8. */
    private static String masked(String text) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Masker.mask(new ByteArrayInputStream(text.getBytes(ISO_8859_1)), out);
        return out.toString(ISO_8859_1);
    }
}
