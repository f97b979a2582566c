package dev.regexc.benchmarks.workload;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;

/** An application that needs no outside data: everyday patterns from a resource, with generated inputs. */
public final class BuiltInApplication {
    private static final int SPECIMENS = 3;

    private BuiltInApplication() {}

    public static List<CorpusEntry> entries() {
        List<CorpusEntry> entries = new ArrayList<>();
        for (String line : resource().lines().toList()) {
            if (!line.isEmpty() && !line.startsWith("## ")) {
                Expression expression = new Expression(line, 0);
                entries.add(new CorpusEntry(expression, inputs(expression)));
            }
        }
        // The resource is in order of topic, and neighbours share a type.
        Collections.shuffle(entries, new Random(1));
        return entries;
    }

    /** Texts to cut pages from. */
    public static List<String> fillers() {
        return List.of(Texts.of(Texts::prose), log());
    }

    /** Lines of a service's log. */
    public static String log() {
        return Texts.of(Texts::log);
    }

    /** Three texts made from the pattern, the same with a char left out, and two that have nothing to do with it. */
    private static List<String> inputs(Expression expression) {
        Specimens specimens = new Specimens(expression);
        Random random = new Random(expression.pattern().hashCode());
        List<String> inputs = new ArrayList<>();
        for (int i = 0; i < SPECIMENS; i++) {
            String text = specimens.next();
            int at = random.nextInt(Math.max(1, text.length()));
            inputs.add(text);
            inputs.add(text.substring(0, at) + text.substring(Math.min(text.length(), at + 1)));
        }
        inputs.add("report-final.txt");
        inputs.add("The ferry leaves at 9, unless the harbour (or the river) is frozen.");
        return inputs;
    }

    private static String resource() {
        try (InputStream in = BuiltInApplication.class.getResourceAsStream("application.txt")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
