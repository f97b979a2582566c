package dev.regexc.benchmarks.workload;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** Seeded choices for making texts. {@link Random} specifies its sequence, so every JDK makes the same ones. */
final class Dice {
    private final Random random = new Random(1);

    boolean oneIn(int n) {
        return random.nextInt(n) == 0;
    }

    int between(int min, int max) {
        return min + random.nextInt(max - min + 1);
    }

    String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Favours the first choices, as a language favours its common words. */
    String pickSkewed(List<String> choices) {
        double uniform = random.nextDouble();
        return choices.get((int) (uniform * uniform * uniform * choices.size()));
    }

    String chars(String alphabet, int min, int max) {
        return join("", min, max, () -> String.valueOf(alphabet.charAt(random.nextInt(alphabet.length()))));
    }

    String digits(int count) {
        return chars("0123456789", count, count);
    }

    String twoDigits(int min, int max) {
        return Integer.toString(100 + between(min, max)).substring(1);
    }

    String join(String separator, int min, int max, Supplier<String> part) {
        StringJoiner joined = new StringJoiner(separator);
        for (int left = between(min, max); left > 0; left--) {
            joined.add(part.get());
        }
        return joined.toString();
    }

    /** The text, with a wrong char in it one time in four, so that a validator has something to reject. */
    String sometimesSpoiled(String text) {
        if (!oneIn(4)) {
            return text;
        }
        int at = random.nextInt(text.length());
        return text.substring(0, at) + chars(" ,;@!", 1, 1) + text.substring(at + 1);
    }
}
