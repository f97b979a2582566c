package dev.regexc.cli.audit;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.regexc.cli.bytecode.FoundPattern;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The findings of an earlier report. One is known by its pattern, its flags and its class, whatever its line. */
public final class Baseline {
    private final Map<List<Object>, Integer> counts = new HashMap<>();

    /**
     * Adds a line of a JSON report.
     *
     * @throws IllegalArgumentException if it is no finding
     */
    public void add(String line) {
        try {
            JsonObject finding = JsonParser.parseString(line).getAsJsonObject();
            if (!Stream.of("class", "pattern", "flags").allMatch(finding::has)) {
                throw new IllegalArgumentException("a field is missing");
            }
            counts.merge(
                    key(
                            finding.get("class").getAsString(),
                            finding.get("pattern").getAsString(),
                            finding.get("flags").getAsInt()),
                    1,
                    Integer::sum);
        } catch (JsonParseException | IllegalStateException | UnsupportedOperationException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** The findings that are new. A second copy of a known pattern in its class is new too. */
    List<Finding> filter(List<Finding> findings) {
        Map<List<Object>, Integer> left = new HashMap<>(counts);
        return findings.stream()
                .filter(finding -> left.merge(key(finding.found()), -1, Integer::sum) < 0)
                .toList();
    }

    static List<Object> key(FoundPattern found) {
        return key(found.place().className(), found.pattern(), found.flags());
    }

    /** The numbers of anonymous classes change as easily as lines do. */
    private static List<Object> key(String className, String pattern, int flags) {
        return List.of(className.replaceFirst("(?s)\\$\\d.*", ""), pattern, flags);
    }
}
