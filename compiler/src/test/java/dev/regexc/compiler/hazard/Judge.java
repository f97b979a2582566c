package dev.regexc.compiler.hazard;

import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.testing.CountingText;
import dev.regexc.compiler.testing.Samples;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An independent search for hazards. It knows no automaton: it pumps the substrings of texts that match. */
final class Judge {
    private static final int TEXTS = 4;
    private static final int MAX_PUMP = 6;
    private static final int MAX_START = 40;
    private static final long LIMIT = 4_000_000;
    private static final long TOO_MANY = Long.MAX_VALUE - 1;
    private static final long OVERFLOW = Long.MAX_VALUE;

    private final Pattern pattern;

    Judge(Pattern pattern) {
        this.pattern = pattern;
    }

    /** A text on which {@code matches} or {@code find} is worse than linear, or overflows. */
    Optional<Attack> attack(Node root) {
        Set<Attack> attacks = new LinkedHashSet<>();
        Samples.of(root, 24, new Random(1)).stream()
                .filter(text -> !text.isEmpty()
                        && reads(text, false, 20_000) < TOO_MANY
                        && pattern.matcher(text).find())
                .sorted(Comparator.comparingInt(text -> Math.abs(text.length() - 25)))
                .limit(TEXTS)
                .forEach(text -> {
                    for (int from = 0; from < Math.min(text.length(), MAX_START); from++) {
                        for (int to = from + 1;
                                to <= Math.min(text.length(), from == 0 ? MAX_START : from + MAX_PUMP);
                                to++) {
                            attacks.add(new Attack(text.substring(0, from), text.substring(from, to), ""));
                            attacks.add(new Attack(text.substring(0, from), text.substring(from, to), "\n\0"));
                        }
                    }
                });
        return attacks.stream()
                .filter(attack -> isBad(attack, true) || isBad(attack, false))
                .findFirst();
    }

    private boolean isBad(Attack attack, boolean whole) {
        long few = reads(attack.text(30), whole, 100_000);
        long more = reads(attack.text(60), whole, 100_000);
        boolean readsAll =
                attack.pump().length() <= 2 && more >= 60L * attack.pump().length();
        return ((more >= TOO_MANY || more > 3 * few) && isSuperlinear(attack, whole))
                || (readsAll && attack.suffix().isEmpty() && reads(attack.text(20_000), whole, 200_000) == OVERFLOW);
    }

    /** Whether the reads still grow much faster than the text where they reach millions. */
    boolean isSuperlinear(Attack attack, boolean whole) {
        long before = 0;
        long last = 0;
        for (int pumps = 1; attack.text(pumps).length() < 400_000; pumps *= 2) {
            long reads = reads(attack.text(pumps), whole, LIMIT);
            if (reads >= TOO_MANY) {
                return reads == OVERFLOW || LIMIT > 3 * last || last > 3 * before;
            }
            before = last;
            last = reads;
        }
        return false;
    }

    boolean overflows(String text, boolean whole) {
        return reads(text, whole, LIMIT) == OVERFLOW;
    }

    /** Whether a call reads more than so many chars. */
    boolean readsMoreThan(long limit, String text, boolean whole) {
        return reads(text, whole, limit) >= TOO_MANY;
    }

    private long reads(String text, boolean whole, long limit) {
        CountingText counted = new CountingText(text, limit);
        try {
            Matcher matcher = pattern.matcher(counted);
            var unused = whole ? matcher.matches() : matcher.find();
            return counted.reads();
        } catch (CountingText.LimitExceeded e) {
            return TOO_MANY;
        } catch (StackOverflowError e) {
            return OVERFLOW;
        }
    }
}
