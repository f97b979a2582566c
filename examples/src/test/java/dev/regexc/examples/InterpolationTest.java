package dev.regexc.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class InterpolationTest {
    @Test
    void aStringAndAReaderGiveTheSameNestedTokens() throws IOException {
        String source = "\"a ${ {f}\n\"$b${c}\"} \\\"\" d";
        List<String> expected = List.of(
                "1:1 QUOTE \"",
                "1:2 CHARS a ",
                "1:4 HOLE ${",
                "1:7 OPEN {",
                "1:8 NAME f",
                "1:9 CLOSE }",
                "2:1 QUOTE \"",
                "2:2 CHARS $b",
                "2:4 HOLE ${",
                "2:6 NAME c",
                "2:7 CLOSE }",
                "2:8 END \"",
                "2:9 CLOSE }",
                "2:10 CHARS  \\\"",
                "2:13 END \"",
                "2:15 NAME d");
        assertEquals(expected, Interpolation.tokens(source));
        List<String> read = new ArrayList<>();
        Interpolation.tokens(new StringReader(source), read::add);
        assertEquals(expected, read);
    }
}
