package dev.regexc.processor;

import org.junit.jupiter.api.Test;

/** Declared methods and records that take a {@code Reader}. */
class ReaderMethodTest {
    @Test
    void recordsComeFromAReaderAsTheStreamIsConsumed() {
        UserCode.of("""
                import java.io.*;
                @Regex("(\\\\d+)x(\\\\d+)") record Size(int width, int height) {}
                @Regex("(?<=(?<sign>[-+]))(?<all>(?<whole>\\\\d+)(?:\\\\.(?<part>\\\\d+))?)(?<unit>[a-z]*)")
                interface Numbers {
                    record Number(double all, char sign, OptionalInt part, long whole, Optional<String> unit) {}
                    Stream<Number> extractAll(Reader in);
                }
                interface Many {
                    @Regex("(\\\\d+)/(\\\\d+)") Stream<Size> extractSizes(Reader in);
                    @Regex("a+") MatchScanner scan(Reader in);
                    @Regex("ab") boolean couldMatch(String text);
                    @Regex("a") void replaceAll(Reader in, String with, Appendable out) throws IOException;
                }
                class In extends FilterReader {
                    private In(String text) { super(new StringReader(text)); }
                    static Reader of(String text) { return new StringReader(text); }
                    static Reader failingAfter(String text) { return new In(text); }
                    @Override public int read(char[] into, int at, int length) throws IOException {
                        if (in.read(into, at, 1) < 0) { throw new IOException("broken"); }
                        return 1;
                    }
                    static Object afterBadRecord() {
                        Iterator<Size> sizes = SizeMatcher.INSTANCE.extractAll(of("1x9999999999 3x4")).iterator();
                        try { return sizes.next(); } catch (ConversionException e) { return e.text() + " " + sizes.next(); }
                    }
                }
                """).evaluates("""
                SizeMatcher.INSTANCE.extractAll(In.of("1x2 30x40")).toList() => [Size[width=1, height=2], Size[width=30, height=40]]
                SizeMatcher.INSTANCE.extractAll(In.of("1x2 ".repeat(5000))).parallel().mapToInt(Size::height).sum() => 10000
                SizeMatcher.INSTANCE.extractAll(In.failingAfter("1x2 3")).findFirst() => Optional[Size[width=1, height=2]]
                SizeMatcher.INSTANCE.extractAll(In.failingAfter("1x2 3")).count() => throws UncheckedIOException: java.io.IOException: broken
                In.afterBadRecord() => 9999999999 Size[width=3, height=4]
                NumbersMatcher.INSTANCE.extractAll(In.of("-1.25m +7")).toList() => [Number[all=1.25, sign=-, part=OptionalInt[25], whole=1, unit=Optional[m]], Number[all=7.0, sign=+, part=OptionalInt.empty, whole=7, unit=Optional[]]]
                ManyMatcher.INSTANCE.extractSizes(In.of("1/2")).toList() => [Size[width=1, height=2]]
                ManyMatcher.INSTANCE.scan(In.of("baa")).find() => true
                ManyMatcher.INSTANCE.couldMatch("a") => true
                """);
    }

    @Test
    void mistakes() {
        UserCode.of("""
                import java.io.Reader;
                record R(String text) {}
                interface A {
                    @Regex("(a)") List<R> extractAll(Reader in); // here
                    @Regex("(a)") Optional<R> parse(Reader in); // here
                    @Regex(value = "(.+)\\\\1", allowBacktracking = true) Stream<R> extractTwice(Reader in); // here
                }
                """)
                .failsWith(
                        "List<R> extractAll(Reader) has no form",
                        "Optional<R> parse(Reader) has no form",
                        "Stream<R> extractTwice(Reader) takes a Reader, but its pattern needs allowBacktracking");
    }
}
