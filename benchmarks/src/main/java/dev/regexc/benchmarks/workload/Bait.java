package dev.regexc.benchmarks.workload;

import dev.regexc.benchmarks.driver.Operation;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes texts of each shape for one pattern. They are guesses, of which the JDK picks the first that is right. */
public final class Bait {
    /** How many chars the JDK may read for one answer. */
    public static final int PATIENCE = 2_000_000;

    private static final int TRIES = 4;
    private static final int NEAR_MISSES = 12;
    private static final List<String> FILLERS =
            List.of(BuiltIn.text("prose"), BuiltIn.text("log"), "x", "7", " ", "~", "\u4e00");

    private final Specimens specimens;
    private final Expression expression;

    public Bait(Expression expression) {
        specimens = new Specimens(expression);
        this.expression = expression;
    }

    /** Whether the JDK finds a match, unless it gives up. */
    private Optional<Boolean> occursIn(String text) {
        Task task = new Task(Operation.GREP, expression, List.of(text), "");
        return Judge.byJdk(task, PATIENCE, 5).map(answers -> answers.inChars() != 0);
    }

    /** Texts of about this length. A shape is left out if no guess is right, as all misses are for {@code a*}. */
    public Map<Shape, String> texts(int length) {
        Map<Shape, String> texts = new EnumMap<>(Shape.class);
        List<String> stretched = specimens(TRIES, length).stream()
                .filter(text -> text.length() >= length / 2 && text.length() <= 2 * length)
                .toList();
        choose(Shape.LONG_MATCH, stretched, texts);
        choose(
                Shape.LONG_NEAR_MISS,
                stretched.stream().limit(1).flatMap(Bait::spoiled).toList(),
                texts);
        choose(Shape.NEAR_MISSES, nearMisses(length), texts);
        choose(Shape.MISS, FILLERS.stream().map(filler -> fill(filler, length)).toList(), texts);
        choose(Shape.SHORT_MATCH, shortMatches(texts.getOrDefault(Shape.MISS, fill(FILLERS.get(0), length))), texts);
        return texts;
    }

    /** A match in three parts, of which the second may be repeated. */
    public Optional<List<String>> pump() {
        return Stream.generate(specimens::nextPump)
                .limit(TRIES)
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** A text on which the JDK gives up is taken on trust, as it is the kind that is hunted for. */
    private void choose(Shape shape, List<String> guesses, Map<Shape, String> texts) {
        for (String guess : guesses) {
            if (occursIn(guess).orElse(shape.hasMatch()) == shape.hasMatch()) {
                texts.put(shape, guess);
                return;
            }
        }
    }

    private List<String> shortMatches(String filler) {
        List<String> guesses = new ArrayList<>();
        for (String specimen : specimens(TRIES, 0)) {
            String rest = filler.substring(Math.min(specimen.length() + 1, filler.length()));
            guesses.addAll(List.of(rest + "\n" + specimen, specimen + "\n" + rest));
        }
        return guesses;
    }

    private List<String> nearMisses(int length) {
        List<String> misses = specimens(NEAR_MISSES, 0).stream()
                .flatMap(specimen -> spoiled(specimen)
                        .filter(text -> !text.isEmpty() && !occursIn(text).orElse(false))
                        .limit(1))
                .toList();
        return misses.isEmpty()
                ? List.of()
                : Stream.of(" ", "", "\n")
                        .map(separator -> fill(String.join(separator, misses) + separator, length))
                        .toList();
    }

    private List<String> specimens(int count, int length) {
        return Stream.generate(() -> specimens.next(length)).limit(count).toList();
    }

    /** Ways to spoil a match, the latest first. */
    private static Stream<String> spoiled(String text) {
        int last = Math.max(0, text.length() - 1);
        return Stream.of(
                text.substring(0, last) + "\0",
                text.substring(0, last),
                text + "\n\0",
                text.substring(0, last / 2) + "\0");
    }

    private static String fill(String unit, int length) {
        return (unit.length() < length ? unit.repeat(length / unit.length() + 1) : unit).substring(0, length);
    }
}
