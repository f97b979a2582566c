package dev.regexc.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Patterns that each strain one part of the compiler. Its main method compiles them all, and uses them until they are hot. */
final class HostilePatterns {
    private static final int LENGTH = 49_900;

    /** The JVM rounds this up to the smallest stack that it allows. */
    private static final long SMALL_STACK = 1;

    private HostilePatterns() {}

    static List<String> all() {
        return List.of(
                nested("(", "a", ")", 249),
                nested("(?:a|", "b", ")*", 249),
                nested("(?=a", "b", ")", 249),
                nested("(?<=", "b", ")", 249),
                nested("(?>a?", "b", ")+", 249),
                nested("(", "a?", "){2}", 249),
                nested("(?:", "a", ")+", 249),
                nested("(?:ab|ac|", "a", ")", 249),
                nested("[^", "\\p{L}", "]", 249),
                nested("(?:", han(5_000, "%s", "|"), ")+", 240),
                nested("(", "a", ")", 9_000),
                nested("[", "a", "]", 9_000),
                "(a)" + nested("(?:\\1|", "b", ")?", 240),
                "(a{120})\\1(\\w)\\2" + filled("a"),
                "(\\w)" + filled("ab") + "\\1",
                filled("(a)\\1"),
                filled("(a*)") + "\\1",
                "a".repeat(3_000_000),
                filled("a"),
                filled("(a)"),
                filled("a?"),
                filled("a*"),
                filled("a|"),
                filled("[ab]c"),
                filled("\\w\\d"),
                filled("\\b"),
                filled("\\R"),
                filled("$"),
                filled(".{64}"),
                filled("(?:a|b)"),
                filled("(?=a)"),
                filled("(?<!a)"),
                filled("(?>a|ab)"),
                filled("x+y"),
                "((a{1000}){1000}){1000}",
                "(?:ab){2147483647}",
                "a{2147483647}",
                "(?:ab){24000}",
                "(?:a|b|cd){6000}",
                "(?:\\p{L}?\\p{Lu}){12000}",
                "(?:\\p{L}+\\b){12000}",
                "(?:" + "(?:)".repeat(4_000) + "a){40000}",
                "(?:(?:" + han(4_000, "%s", "|") + ")+x){20000}",
                "(?:"
                        + IntStream.range(0, 64)
                                .mapToObj(i -> "\\x%02X?".formatted(2 * i))
                                .collect(Collectors.joining())
                        + "!){700}",
                han(LENGTH, "%s", ""),
                han(LENGTH / 2, "%s", "|"),
                han(LENGTH / 2, "%s?", ""),
                han(LENGTH / 4, "[^%s]", ""),
                han(LENGTH / 4, "%sab", "|"),
                han(LENGTH / 8, "[\\p{L}%s]", ""),
                han(170, "[\\p{L}&&[^%s]]", ""),
                "[" + han(LENGTH, "%s", "") + "]+",
                "[" + han(LENGTH, "%s", "") + "&&]",
                "[" + han(1_900, "%s", "") + "&&]",
                "(?iu)" + filled("[a-\u2000]"),
                "(?iu)" + han(LENGTH / 5, "[%1$s-%1$s]", ""),
                Stream.of(Character.UnicodeScript.values())
                        .map(script -> "\\p{Is" + script + "}")
                        .collect(Collectors.joining()),
                "(?c)a\u0300\u0301\u0302\u0316\u0317\u0327\u0328\u0334\u0345\u031B\u0315",
                "[ab]*a[ab]{24}",
                "(.*)a(.{14})(.*)b(.{14})",
                "(?=.*a.{9})(?=.*b.{9})(?=.*c.{9})(?!.*(\\w)\\1).{8,64}",
                han(40, "(?!.*%s.{8}x)", "") + ".*",
                "(?!.*(\\w).{9}\\1)(?!.*(\\w).{8}\\2)\\w{8,64}",
                "(?!.*(?:" + han(5_000, "%sab", "|") + "))(?=.*(?:" + han(5_000, "%scd", "|") + ")).{200}",
                filled("(?=.*(?:aa|b|c|d|e|f|g|hi))"),
                han(30, "(.*%s)?", ""),
                "(?<=a.{30})(?<!b.{30})c");
    }

    private static String nested(String open, String inside, String close, int depth) {
        return open.repeat(depth) + inside + close.repeat(depth);
    }

    private static String filled(String unit) {
        return unit.repeat(LENGTH / unit.length());
    }

    /** A format applied to so many chars, most of them different and none next to another. */
    private static String han(int count, String format, String separator) {
        return IntStream.range(0, count)
                .mapToObj(i -> format.formatted(Character.toString(0x3400 + 2 * (i % 20_000))))
                .collect(Collectors.joining(separator));
    }

    /** Prints what went wrong, and with an argument also how long each pattern took. */
    public static void main(String[] args) throws InterruptedException {
        for (String pattern : all()) {
            Thread thread = new Thread(
                    null,
                    () -> run(pattern, args.length > 0),
                    pattern.substring(0, Math.min(30, pattern.length())),
                    SMALL_STACK);
            thread.start();
            thread.join();
        }
    }

    private static void run(String pattern, boolean timed) {
        List<Long> millis = new ArrayList<>();
        long start = System.nanoTime();
        try {
            RuntimePattern matcher = (RuntimePattern) RegexCompiler.compile(pattern);
            for (int tier = 0; tier <= 2; tier++) {
                if (tier > 0) {
                    matcher.build(tier);
                }
                var unused = matcher.findFirst("aab");
                millis.add((System.nanoTime() - start) / 1_000_000);
                start = System.nanoTime();
            }
        } catch (PatternSyntaxException | UnsupportedPatternException refused) {
            millis.add((System.nanoTime() - start) / 1_000_000);
        }
        if (timed) {
            System.out.println(millis + " ms " + Thread.currentThread().getName());
        }
    }
}
