package dev.regexc.processor.matching;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.regexc.MatchScanner;
import dev.regexc.RegexMatcher;
import dev.regexc.ScanLimitException;
import dev.regexc.Utf8Cursor;
import dev.regexc.Utf8Matcher;
import dev.regexc.compiler.RegexCompiler;
import dev.regexc.compiler.testing.Plans;
import dev.regexc.processor.testing.Matchers;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Bytes of every kind, in arrays, buffers and streams, against the JDK on the decoded text. */
class Utf8Test {
    private static final List<String> PATTERNS = List.of(
            "\\w+",
            "(?s)(.)(\\x{FFFD})?",
            "\\B",
            "",
            "(?<=(\u00E9[^\\x{10000}-\\x{10FFFF}]{0,3}))a",
            "[^a\\x{FFFD}]+",
            "^\\x{FEFF}?(a)?",
            "(?m)\\x{1F680}$|\u4E2D(?=(.))",
            "a{3}");

    /** Whole chars, then the bytes at which a rule of the decoder changes. */
    private static final List<byte[]> PIECES = Stream.concat(
                    Stream.of("a", "a", "a b", "\n", "\u00E9", "\u4E2D", "\uD83D\uDE80", "\uFEFF", "\uFFFD")
                            .map(text -> text.getBytes(UTF_8)),
                    IntStream.of(
                                    0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xC1, 0xC2, 0xDF, 0xE0, 0xED, 0xEF, 0xF0,
                                    0xF4, 0xF5, 0xFF)
                            .mapToObj(b -> new byte[] {(byte) b}))
            .toList();

    private final Random random = new Random(1);

    @Test
    void randomBytesGiveTheAnswersOfTheJdk() throws IOException {
        List<List<RegexMatcher>> variants = Matchers.variants(
                PATTERNS.stream().map(pattern -> Plans.parse(pattern, 0)).toList());
        for (int i = 0; i < PATTERNS.size(); i++) {
            Pattern jdk = Pattern.compile(PATTERNS.get(i));
            List<Utf8Matcher> matchers = Stream.concat(
                            variants.get(i).stream(), Stream.of(RegexCompiler.compile(jdk.pattern())))
                    .map(Utf8Matcher::of)
                    .toList();
            Utf8Cursor cursor = matchers.get(0).cursor(new byte[0], 0, 0);
            for (int round = 0; round < 400; round++) {
                byte[] bytes = bytes(
                        round % 100 == 0 ? 300 * random.nextInt(3) : 0, round % 100 == 0 ? 6_000 : random.nextInt(12));
                int from = random.nextInt(Math.min(4, bytes.length + 1));
                int to = bytes.length - random.nextInt(Math.min(4, bytes.length - from + 1));
                compare(jdk, matchers.get(random.nextInt(matchers.size())), cursor, bytes, from, to);
            }
        }
    }

    private byte[] bytes(int ascii, int pieces) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes("ab ".repeat(ascii).getBytes(UTF_8));
        random.ints(pieces, 0, PIECES.size()).mapToObj(PIECES::get).forEach(bytes::writeBytes);
        return bytes.toByteArray();
    }

    private void compare(Pattern jdk, Utf8Matcher matcher, Utf8Cursor cursor, byte[] bytes, int from, int to)
            throws IOException {
        byte[] part = Arrays.copyOfRange(bytes, from, to);
        String text = new String(part, UTF_8);
        String where = jdk + " on " + Arrays.toString(Arrays.copyOf(part, Math.min(part.length, 50)));
        int[] offsets = offsets(part, text);
        List<String> expected = new ArrayList<>();
        ByteArrayOutputStream replaced = new ByteArrayOutputStream();
        int copied = 0;
        for (Matcher match = jdk.matcher(text); match.find(); ) {
            if (match.start() < match.end()
                    || match.end() == text.length()
                    || !Character.isLowSurrogate(text.charAt(match.end()))) {
                expected.add(describe(
                        match.groupCount(),
                        match::group,
                        g -> match.start(g) < 0 ? -1 : offsets[match.start(g)],
                        g -> match.end(g) < 0 ? -1 : offsets[match.end(g)]));
                replaced.write(part, copied, offsets[match.start()] - copied);
                replaced.writeBytes(("<" + offsets[match.start()] + "\u00E9>").getBytes(UTF_8));
                copied = offsets[match.end()];
            }
        }
        replaced.write(part, copied, part.length - copied);

        List<Boolean> answers =
                List.of(jdk.matcher(text).matches(), jdk.matcher(text).lookingAt(), !expected.isEmpty());
        assertEquals(
                answers,
                List.of(
                        matcher.matches(bytes, from, to),
                        matcher.lookingAt(bytes, from, to),
                        matcher.find(bytes, from, to)),
                where);
        assertIterableEquals(expected, all(cursor.reset(bytes, from, to), from), where);
        ByteBuffer shifted = ByteBuffer.allocate(bytes.length + 1).position(1).slice();
        for (ByteBuffer buffer : List.of(
                shifted.put(bytes), ByteBuffer.allocateDirect(bytes.length).put(bytes))) {
            buffer.limit(to).position(from);
            assertEquals(
                    answers, List.of(matcher.matches(buffer), matcher.lookingAt(buffer), matcher.find(buffer)), where);
            assertIterableEquals(expected, all(matcher.cursor(buffer), from), where);
            assertEquals(from, buffer.position());
        }

        List<String> scanned = new ArrayList<>();
        for (MatchScanner scanner = matcher.scan(cut(part)); scanner.find(); ) {
            scanned.add(describe(scanner.groupCount(), scanner::group, scanner::start, scanner::end));
        }
        assertIterableEquals(expected, scanned, where);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        matcher.replaceAll(cut(part), match -> "<" + match.start() + "\u00E9>", out);
        assertArrayEquals(replaced.toByteArray(), out.toByteArray(), where);
    }

    /** By the JDK's decoder alone: a char ends after the most bytes that still decode to just that char. */
    private static int[] offsets(byte[] bytes, String text) {
        int[] offsets = new int[text.length() + 1];
        for (int index = 0; index < text.length(); ) {
            String one = Character.toString(text.codePointAt(index));
            int start = offsets[index];
            int size = Math.min(4, bytes.length - start);
            while (!new String(bytes, start, size, UTF_8).equals(one)) {
                size--;
            }
            Arrays.fill(offsets, index + 1, index + one.length() + 1, start + size);
            index += one.length();
        }
        return offsets;
    }

    private static List<String> all(Utf8Cursor cursor, int from) {
        List<String> matches = new ArrayList<>();
        while (cursor.find()) {
            matches.add(describe(
                    cursor.groupCount(),
                    cursor::group,
                    g -> Math.max(-1, cursor.start(g) - from),
                    g -> Math.max(-1, cursor.end(g) - from)));
        }
        return matches;
    }

    private static String describe(
            int groups, IntFunction<String> group, IntToLongFunction start, IntToLongFunction end) {
        return IntStream.rangeClosed(0, groups)
                .mapToObj(g -> start.applyAsLong(g) + "-" + end.applyAsLong(g) + ":" + group.apply(g))
                .toList()
                .toString();
    }

    private InputStream cut(byte[] bytes) {
        int most = random.nextBoolean() ? 3 : 5_000;
        return new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                return super.read(buffer, offset, Math.min(length, 1 + random.nextInt(most)));
            }
        };
    }

    @Test
    void aWarmMatcherAndAReusedCursorAllocateNothing() {
        Utf8Matcher matcher =
                Utf8Matcher.of(Matchers.variants("(\\w+)=(\\p{L}+)").get(0));
        byte[] bytes = "k=\u4E2D\uD83D\uDE80 key=value ".repeat(10).getBytes(UTF_8);
        ByteBuffer direct = ByteBuffer.allocateDirect(bytes.length).put(bytes).flip();
        Utf8Cursor cursor = matcher.cursor(direct);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = 0;
        for (int round = 0; round < 2_000; round++) {
            before = round == 1_000 ? threads.getCurrentThreadAllocatedBytes() : before;
            assertTrue(matcher.find(bytes, 0, bytes.length)
                    && !matcher.matches(direct)
                    && cursor.reset(direct).find()
                    && cursor.end(2) == 5);
        }
        assertTrue(threads.getCurrentThreadAllocatedBytes() - before < 4_000);
    }

    @Test
    void anOffsetIsLookedUpAndNotCounted() {
        Utf8Matcher matcher =
                Utf8Matcher.of(Matchers.variants("(?<=(\u00E9))\u00E9").get(0));
        byte[] bytes = "\u00E9".repeat(1_000_000).getBytes(UTF_8);
        int count = 0;
        Utf8Cursor cursor = matcher.cursor(bytes, 0, bytes.length);
        // The cursor needs the bytes no more, so it cannot walk over them again for each match.
        Arrays.fill(bytes, (byte) 0);
        while (cursor.find()) {
            assertEquals(2 * count++, cursor.start(1));
        }
        assertEquals(999_999, count);
    }

    @Test
    void theLimitAndTheRangeAreChecked() {
        Utf8Matcher matcher = Utf8Matcher.of(RegexCompiler.compile("(?s)<.*>"));
        byte[] bytes = ("\u00E9\u00E9<" + "x".repeat(100)).getBytes(UTF_8);
        assertEquals(
                4,
                assertThrows(ScanLimitException.class, matcher.scan(new ByteArrayInputStream(bytes), 50)::find)
                        .position());
        assertThrows(IndexOutOfBoundsException.class, () -> matcher.find(bytes, 3, 2));
    }
}
