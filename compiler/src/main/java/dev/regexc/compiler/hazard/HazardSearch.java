package dev.regexc.compiler.hazard;

import dev.regexc.compiler.automata.Trees;
import dev.regexc.compiler.hazard.Suspects.Suspect;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.compiler.syntax.Span;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tries a pattern's {@link Suspects} on the JDK. Since Java 9 that remembers some of its failures, so many textbook cases
 * are harmless there.
 */
public final class HazardSearch {
    /**
     * What is known of a pattern.
     *
     * @param worst the hazard that needs the shortest text
     * @param slowOnMarks whether it has no other hazard than {@link #MARKS}
     * @param gaveUp whether none was found because the search could not be finished
     */
    public record Result(Optional<Hazard> worst, boolean slowOnMarks, boolean gaveUp) {
        public static final Result GAVE_UP = new Result(Optional.empty(), false, true);
    }

    /**
     * At each combining mark, the JDK's {@code \b} reads back to the letter before it. That is slow in nearly any search
     * with a word boundary, and no loop is at fault, so it is kept apart from the hazards.
     */
    public static final Attack MARKS = new Attack("a", "\u0308", "");

    /** The most reads of one call: for a first look at a suspect, and for the proof. */
    private static final long ROUGH = 60_000;

    private static final long EXACT = 6_000_000;

    private static final int MAX_LEADS = 100;
    private static final int MAX_PROOFS = 6;

    private static final int STACK_BYTES = 1 << 20;

    /**
     * A frame of the JDK's matcher takes about 100 bytes in the interpreter, and far fewer once it is compiled. With a
     * fixed figure, every run reports the same length.
     */
    private static final int FRAME_BYTES = 40;

    /** The JDK can hang without reading, on choices that all match nothing. Only giving up rests on this clock. */
    private static final int PATIENCE_SECONDS = 30;

    /** An attack that has been slow or deep on a short text, and about how many chars it needs. */
    private record Lead(Suspect suspect, Attack attack, JdkProbe probe, long chars) {}

    private final List<Lead> slow = new ArrayList<>();
    private final List<Lead> deep = new ArrayList<>();

    private HazardSearch() {}

    /** Looks for the worst text for some calls on a pattern. */
    public static Result run(ParsedPattern pattern, Set<Call> calls) {
        if ((pattern.flags() & Pattern.CANON_EQ) != 0 || pattern.text().contains("(?c")) {
            return Result.GAVE_UP;
        }
        FutureTask<Result> search = new FutureTask<>(() -> new HazardSearch().search(pattern, calls));
        Thread thread = new Thread(null, search, "regexc", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            return search.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Result.GAVE_UP;
        } catch (ExecutionException | TimeoutException e) {
            // The JDK also throws on some patterns that it has compiled.
            return Result.GAVE_UP;
        }
    }

    private Result search(ParsedPattern pattern, Set<Call> calls) {
        Pattern jdk = Pattern.compile(pattern.text(), pattern.flags());
        Suspects suspects = new Suspects(pattern.written(), calls.stream().anyMatch(Call::searches));
        // The worst cases are among the pairs of loops, which come last.
        List<Suspect> ordered = suspects.all().stream()
                .sorted(Comparator.comparing(suspect -> -suspect.cycles().size()))
                .toList();
        for (Call call : EnumSet.copyOf(calls)) {
            JdkProbe probe = new JdkProbe(jdk, call);
            int before = slow.size();
            for (Suspect suspect : ordered) {
                if ((call.searches() || !suspect.needsSearch()) && slow.size() - before < MAX_LEADS) {
                    screenForTime(suspect, probe);
                }
                screenForDepth(suspect, probe);
            }
        }
        Optional<Hazard> worst = Stream.of(firstProven(slow, this::proveSlow), firstProven(deep, this::proveDeep))
                .flatMap(Optional::stream)
                .min(Comparator.comparingLong(Hazard::chars));
        boolean slowOnMarks = worst.isEmpty()
                && Trees.find(pattern.written(), Node.WordBoundary.class::isInstance)
                        .isPresent()
                && calls.stream()
                        .anyMatch(call -> Growth.measure(new JdkProbe(jdk, call), MARKS, ROUGH)
                                .isPresent());
        return new Result(worst, slowOnMarks, worst.isEmpty() && !suspects.isComplete());
    }

    private void screenForTime(Suspect suspect, JdkProbe probe) {
        int pumps = Math.max(24, 100 / suspect.pump().length());
        for (String suffix : suspect.suffixes()) {
            Attack attack = new Attack(suspect.prefix(), suspect.pump(), suffix);
            long twice = probe.reads(attack.text(2 * pumps), ROUGH);
            long none = probe.reads(attack.text(1), ROUGH);
            // Linear work doubles, and quadratic work is four times as much.
            if (twice == JdkProbe.TOO_MANY || twice - none > 2.3 * (probe.reads(attack.text(pumps), ROUGH) - none)) {
                Optional<Growth> growth =
                        Growth.measure(probe, attack, ROUGH).filter(rough -> rough.pumps() < 2 * suspect.capacity());
                if (growth.isPresent()) {
                    slow.add(new Lead(
                            suspect, attack, probe, attack.length(growth.get().pumps())));
                    return;
                }
            }
        }
    }

    private void screenForDepth(Suspect suspect, JdkProbe probe) {
        if (suspect.cycles().size() > 1 || suspect.cycles().get(0).stream().allMatch(HazardSearch::isScan)) {
            return;
        }
        Attack attack = new Attack(suspect.prefix(), suspect.pump(), "");
        int pumps = 12;
        String text = attack.text(3 * pumps);
        long early = probe.frames(text, (int) attack.length(pumps), ROUGH);
        long added = probe.frames(text, (int) attack.length(2 * pumps), ROUGH) - early;
        double needed = (double) STACK_BYTES / FRAME_BYTES * pumps / (double) added;
        if (early > 0 && added >= pumps / 2 && needed < suspect.capacity()) {
            deep.add(new Lead(suspect, attack, probe, attack.length(needed)));
        }
    }

    /** The JDK passes a loop over one class without recursion. */
    private static boolean isScan(Node.Repeat loop) {
        return loop.body() instanceof Node.Chars;
    }

    private static Optional<Hazard> firstProven(List<Lead> leads, Function<Lead, Optional<Hazard>> proof) {
        return leads.stream()
                .sorted(Comparator.comparingLong((Lead lead) -> rounded(lead.chars))
                        .thenComparingLong(lead -> lead.attack.length(1)))
                .limit(MAX_PROOFS)
                .flatMap(lead -> proof.apply(lead).stream())
                .findFirst();
    }

    private Optional<Hazard> proveSlow(Lead lead) {
        return Growth.measure(lead.probe, lead.attack, EXACT)
                .filter(growth -> growth.pumps() <= lead.suspect.capacity())
                .map(growth -> hazard(
                        lead,
                        growth.degree() == 0 ? Hazard.Kind.EXPONENTIAL : Hazard.Kind.POLYNOMIAL,
                        growth.degree(),
                        lead.attack.length(growth.pumps())));
    }

    private Optional<Hazard> proveDeep(Lead lead) {
        int pumps = (int) (8 * lead.chars / lead.attack.pump().length());
        return lead.probe.reads(lead.attack.text(pumps), EXACT) == JdkProbe.OVERFLOWED
                ? Optional.of(hazard(lead, Hazard.Kind.OVERFLOW, 0, lead.chars))
                : Optional.empty();
    }

    private Hazard hazard(Lead lead, Hazard.Kind kind, int degree, long chars) {
        // Polynomial time comes from all the loops that share the pump. Otherwise the loops around one cycle are at
        // fault.
        List<Span> sharing = slow.stream()
                .filter(other -> kind == Hazard.Kind.POLYNOMIAL
                        && other.probe.equals(lead.probe)
                        && other.attack.pump().equals(lead.attack.pump()))
                .map(Lead::suspect)
                .filter(suspect -> suspect.prefix().startsWith(lead.attack.prefix())
                        && (suspect.needsSearch() || suspect.cycles().size() > 1))
                .flatMap(suspect -> suspect.cycles().stream())
                .map(around -> around.get(around.size() - 1).span())
                .toList();
        Stream<Span> loops = sharing.isEmpty()
                ? lead.suspect.cycles().stream().map(around -> around.get(0).span())
                : sharing.stream();
        return new Hazard(
                kind,
                degree,
                lead.probe.call(),
                lead.attack,
                rounded(chars),
                loops.distinct().sorted(Comparator.comparingInt(Span::start)).toList());
    }

    /** Up, to two significant digits. */
    private static long rounded(long chars) {
        return new BigDecimal(chars).round(new MathContext(2, RoundingMode.UP)).longValue();
    }
}
