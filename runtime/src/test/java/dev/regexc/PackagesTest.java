package dev.regexc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

class PackagesTest {
    /** Each may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "dev.regexc.internal",
            "dev.regexc",
            "dev.regexc.internal.text",
            "dev.regexc.internal.table",
            "dev.regexc.internal.dfa",
            "dev.regexc.internal.prefilter",
            "dev.regexc.internal.backtrack",
            "dev.regexc.internal.search",
            "dev.regexc.internal.match",
            "dev.regexc.internal.utf8",
            "dev.regexc.internal.many",
            "dev.regexc.internal.legacy",
            "dev.regexc.spi");

    /** The engines do not know each other, and only the driver knows them. */
    private static final List<String> ENGINES =
            List.of("dev.regexc.internal.dfa", "dev.regexc.internal.prefilter", "dev.regexc.internal.backtrack");

    /** The one exception: the factory method on {@code Utf8Matcher} has to name its implementation. */
    private static final String FACTORY = "dev.regexc -> dev.regexc.internal.utf8";

    @Test
    void dependenciesPointOneWay() {
        StringWriter out = new StringWriter();
        PrintWriter writer = new PrintWriter(out, true);
        assertEquals(
                0,
                ToolProvider.findFirst("jdeps")
                        .orElseThrow()
                        .run(writer, writer, "-verbose:package", "target/classes"));
        List<String[]> edges = out.toString()
                .lines()
                .map(line -> line.strip().split("\\s+"))
                .filter(words -> words.length == 4 && words[1].equals("->") && words[2].startsWith("dev.regexc"))
                .toList();
        assertTrue(edges.size() > LAYERS.size(), out.toString());
        for (String[] words : edges) {
            String edge = words[0] + " -> " + words[2];
            boolean downward = LAYERS.contains(words[2]) && LAYERS.indexOf(words[0]) > LAYERS.indexOf(words[2]);
            assertTrue(downward || edge.equals(FACTORY), edge);
            assertTrue(!ENGINES.contains(words[2]) || words[0].equals("dev.regexc.internal.search"), edge);
        }
    }
}
