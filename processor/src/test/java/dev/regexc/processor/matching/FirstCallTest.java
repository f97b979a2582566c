package dev.regexc.processor.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.RegexMatcher;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.testing.Plans;
import dev.regexc.processor.testing.Compiled;
import dev.regexc.processor.testing.Matchers;
import dev.regexc.processor.testing.RuntimeCopy;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Loading a class costs more than most matches, so a first call should load few. */
class FirstCallTest {
    private static final Compiled COMPILED =
            Matchers.generate(List.of(Plans.plan("(\\w+)@(\\w+)\\.com\\b", 0, Options.DEFAULT)));

    private static List<String> loadedBy(Predicate<RegexMatcher> call) {
        RuntimeCopy runtime = RuntimeCopy.plain();
        assertTrue(call.test(COMPILED.matcher(0, runtime)));
        return runtime.loaded();
    }

    @Test
    void aYesOrNoNeedsOnlyTheTableLoop() {
        assertEquals(
                List.of(
                        "CompiledPattern",
                        "CompiledPattern$HeldParts",
                        "DenseDfa",
                        "Engines",
                        "P0",
                        "P0Matcher",
                        "Packed",
                        "PatternHolder",
                        "Utf16"),
                loadedBy(matcher -> matcher.matches("me@home.com") && matcher.find("to me@home.com")).stream()
                        .map(name -> name.substring(name.lastIndexOf('.') + 1))
                        .sorted()
                        .toList());
    }

    @Test
    void noCallLoadsTheBacktrackerOrTheOldFormats() {
        String text = "write to me@home.com, ";
        List<String> loaded = loadedBy(matcher -> matcher.match("me@home.com").isPresent()
                && matcher.lookingAt("me@home.com!")
                && matcher.findFirst(text).orElseThrow().group(2).equals("home")
                && matcher.replaceAll(text.repeat(100), "$1").equals("write to me, ".repeat(100))
                && matcher.split(text).length == 2);
        assertEquals(
                List.of(),
                loaded.stream()
                        .filter(name -> name.matches(".*\\.(backtrack|legacy)\\..*|.*Tables"))
                        .toList());
    }
}
