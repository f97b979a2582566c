package dev.regexc.processor;

import org.junit.jupiter.api.Test;

class RecordTest {
    @Test
    void componentsAreMatchedByNameNotByOrder() {
        UserCode.of("""
                @Regex("(?<first>\\\\w)(\\\\w)(?<unused>\\\\w)(?<last>\\\\w)")
                interface Ends {
                    record Both(String last, CharSequence first) {}
                    record None() {}
                    Both parse(String text);
                    None parseNothing(String text);
                }
                """).evaluates("""
                EndsMatcher.INSTANCE.parse("abcd")          => Both[last=d, first=a]
                EndsMatcher.INSTANCE.parseNothing("abcd")   => None[]
                """);
    }

    @Test
    void convertsEveryPrimitiveAndBox() {
        UserCode.of("""
                @Regex("(?<z>\\\\S+) (?<c>\\\\S+) (?<b>\\\\S+) (?<s>\\\\S+) (?<i>\\\\S+) (?<l>\\\\S+) (?<f>\\\\S+) (?<d>\\\\S+)")
                interface All {
                    record P(boolean z, char c, byte b, short s, int i, long l, float f, double d) {}
                    record B(Boolean z, Character c, Byte b, Short s, Integer i, Long l, Float f, Double d) {}
                    record O(Optional<Boolean> z, Optional<Byte> b, OptionalInt i, OptionalLong l, OptionalDouble d) {}
                    P parse(String text);
                    B parseBoxes(String text);
                    O parseOptionals(String text);
                    String TEXT = "true x -8 16 +32 6400000000 1.5 2e3";
                }
                """).evaluates("""
                AllMatcher.INSTANCE.parse(All.TEXT)        => P[z=true, c=x, b=-8, s=16, i=32, l=6400000000, f=1.5, d=2000.0]
                AllMatcher.INSTANCE.parseBoxes(All.TEXT)   => B[z=true, c=x, b=-8, s=16, i=32, l=6400000000, f=1.5, d=2000.0]
                AllMatcher.INSTANCE.parseOptionals(All.TEXT) => O[z=Optional[true], b=Optional[-8], i=OptionalInt[32], \
                l=OptionalLong[6400000000], d=OptionalDouble[2000.0]]
                """);
    }

    @Test
    void convertsTheTypesOfTheJdk() {
        UserCode.of("""
                import java.math.*; import java.net.URI; import java.nio.file.Path; import java.time.*;
                @Regex("(?<price>\\\\S+) (?<day>\\\\S+) (?<id>\\\\S+) (?<uri>\\\\S+) (?<month>\\\\S+) (?<zone>\\\\S+) (?<path>\\\\S+)")
                interface Jdk {
                    record R(BigDecimal price, LocalDate day, UUID id, URI uri, Month month, ZoneId zone, Path path) {}
                    R parse(String text);
                }
                """).evaluates("""
                JdkMatcher.INSTANCE.parse("1.10 2026-12-21 1-2-3-4-5 a:b MAY UTC x") => R[price=1.10, day=2026-12-21, \
                id=00000001-0002-0003-0004-000000000005, uri=a:b, month=MAY, zone=UTC, path=x]
                """);
    }

    @Test
    void convertsTheJdksTypesThatFollowNoRule() {
        UserCode.of("""
                import java.net.*;
                @Regex("(.*)") record L(Locale v) { String parts() { return v.getLanguage() + "/" + v.getScript() + "/" + v.getCountry(); } }
                @Regex("(.+)") record Z(TimeZone v) {}
                @Regex("(.+)") record A(InetAddress v) {}
                @Regex("(.+) (.+)") record Versions(Inet4Address four, Inet6Address six) {}
                @Regex("(.+) (.+) (.+) (.+) (.+)")
                record Named(java.nio.charset.Charset a, Currency b, Pattern c, Character.UnicodeBlock d, java.time.format.DateTimeFormatter e) {}
                """).evaluates("""
                LMatcher.INSTANCE.parse("en-US").get().parts()        => en//US
                LMatcher.INSTANCE.parse("en_US").get().parts()        => en//US
                LMatcher.INSTANCE.parse("zh-Hant-TW").get().parts()   => zh/Hant/TW
                LMatcher.INSTANCE.parse("").get().parts()             => //
                LMatcher.INSTANCE.parse("en US") => throws ConversionException: cannot convert "en US" in group v to java.util.Locale
                Stream.of("Asia/Tokyo", "GMT", "GMT-8:00", "UTC+02:00", "-03:00").map(id -> ZMatcher.INSTANCE.parse(id).get().v().getRawOffset() / 3600000).toList() => [9, 0, -8, 2, -3]
                ZMatcher.INSTANCE.parse("Mars/Base") => throws ConversionException: cannot convert "Mars/Base" in group v to java.util.TimeZone
                AMatcher.INSTANCE.extractAll("192.0.2.1\\n2001:db8::1\\n[::1]").toList() => [A[v=/192.0.2.1], A[v=/2001:db8:0:0:0:0:0:1], A[v=/0:0:0:0:0:0:0:1]]
                AMatcher.INSTANCE.parse("localhost") => throws ConversionException: cannot convert "localhost" in group v to java.net.InetAddress
                AMatcher.INSTANCE.parse("1.2.3.256") => throws ConversionException: cannot convert "1.2.3.256" in group v to java.net.InetAddress
                AMatcher.INSTANCE.parse("1.2.3.010") => throws ConversionException: cannot convert "1.2.3.010" in group v to java.net.InetAddress
                AMatcher.INSTANCE.parse("1:2")       => throws ConversionException: cannot convert "1:2" in group v to java.net.InetAddress
                VersionsMatcher.INSTANCE.parse("1.2.3.4 ::2").get() => Versions[four=/1.2.3.4, six=/0:0:0:0:0:0:0:2]
                VersionsMatcher.INSTANCE.parse("1.2.3.4 1.2.3.4") => throws ConversionException: cannot convert "1.2.3.4" in group six to java.net.Inet6Address
                NamedMatcher.INSTANCE.parse("utf-8 EUR a+ Greek d").get() => Named[a=UTF-8, b=EUR, c=a+, d=GREEK, e=Value(DayOfMonth)]
                """);
    }

    @Test
    void anEnumTakesTheExactNameOrElseTheOnlyOneInAnotherCase() {
        UserCode.of("""
                enum Unit { WARN, mb, MB }
                @Regex("(.+)") record R(Unit unit) {}
                """).evaluates("""
                RMatcher.INSTANCE.extractAll("Warn\\nmb\\nMB").map(R::unit).toList() => [WARN, mb, MB]
                RMatcher.INSTANCE.parse("Mb") => throws ConversionException: cannot convert "Mb" in group unit to p.Unit
                """);
    }

    @Test
    void anyAnnotationNamedNullableMakesAnUnsetGroupNull() {
        UserCode.of("""
                import java.lang.annotation.*;
                class A { @Target(ElementType.TYPE_USE) @interface Nullable {} }
                class B { @Target(ElementType.FIELD) @interface Nullable {} }
                class C { @Target(ElementType.METHOD) @interface Nullable {} }
                class D { @Target(ElementType.PARAMETER) @interface Nullable {} }
                class E { @Target(ElementType.RECORD_COMPONENT) @interface Nullable {} }
                @Regex("(1)?(b)?(3)?(4)?(e)?(MAY)?")
                record R(@A.Nullable Integer a, @B.Nullable String b, @C.Nullable Long c, @D.Nullable Double d,
                        @E.Nullable Optional<String> e, java.time.@A.Nullable Month f) {}
                """).withOptions("-Xlint:-processing").evaluates("""
                RMatcher.INSTANCE.parse("").get()           => R[a=null, b=null, c=null, d=null, e=Optional.empty, f=null]
                RMatcher.INSTANCE.parse("1b34eMAY").get()   => R[a=1, b=b, c=3, d=4.0, e=Optional[e], f=MAY]
                """);
    }

    @Test
    void convertsTheUsersOwnTypes() {
        UserCode.of("""
                record A(String by) { static A valueOf(String s) { return new A("valueOf"); } static A parse(String s) { return null; } }
                record B(String by) { static B parse(CharSequence s) throws java.io.IOException { return new B("parse"); } }
                record C<T>(String by) { static <T> C<T> of(String s) { return new C<>("of"); } }
                record D(String by) { static D fromString(String s) { return new D("fromString"); } }
                record E(String by) { private static E valueOf(String s) { return null; } static int parse(String s) { return 0; } }
                enum F { LOUD; static F fromString(String s) { return LOUD; } }
                record G<T>(String by) { @Deprecated(forRemoval = true) G {} }
                @Regex("(?<a>.)(?<b>.)(?<c>.)(?<d>.)(?<e>.)(?<f>.)(?<g>.)")
                interface Own {
                    record R(A a, B b, C<Long> c, D d, E e, F f, Optional<G<Long>> g) {}
                    record Generic<T>(T a) {}
                    R parse(String text);
                    Generic<Integer> parseGeneric(String text);
                }
                """).evaluates("""
                OwnMatcher.INSTANCE.parse("1234567") => R[a=A[by=valueOf], b=B[by=parse], c=C[by=of], d=D[by=fromString], \
                e=E[by=5], f=LOUD, g=Optional[G[by=7]]]
                OwnMatcher.INSTANCE.parseGeneric("1234567").a() + 1 => 2
                """);
    }

    @Test
    void anOptionalIsEmptyOnlyWhenItsGroupTookNoPart() {
        UserCode.of("""
                @Regex("(?<host>[a-z]+)(?::(?<port>\\\\d+))?(?:/(?<path>.*))?")
                interface Address {
                    record R(String host, Optional<Integer> port, Optional<String> path) {}
                    List<R> extractAll(String text);
                }
                """).evaluates("""
                AddressMatcher.INSTANCE.extractAll("a:1 b/") => [R[host=a, port=Optional[1], path=Optional.empty], \
                R[host=b, port=Optional.empty, path=Optional[]]]
                """);
    }

    @Test
    void aGroupInALookaroundMayLieOutsideTheMatch() {
        UserCode.of("""
                @Regex("(?<=(?<before>\\\\d))-(?=(?<after>\\\\d+))")
                interface Dash {
                    record R(int before, String after) {}
                    List<R> extractAll(CharSequence text);
                    Stream<R> extractLazily(CharSequence text);
                }
                """).evaluates("""
                DashMatcher.INSTANCE.extractAll("1-23")                                  => [R[before=1, after=23]]
                DashMatcher.INSTANCE.extractLazily(new StringBuilder("1-23")).toList()   => [R[before=1, after=23]]
                """);
    }

    @Test
    void aFailedConversionNamesTheGroupTheTextAndTheType() {
        UserCode.of("""
                record Nothing() { static Nothing of(String s) { return null; } }
                interface Bad {
                    record Count(int n) { public Count { if (n == 0) throw new IllegalStateException("zero"); } }
                    record When(java.time.YearMonth month) {}
                    record Day(Optional<java.time.DayOfWeek> day) {}
                    record Null(Nothing x) {}
                    @Regex("(?<n>\\\\d+)") Optional<Count> parseCount(String text);
                    @Regex("(?<month>.+)") When parseWhen(String text);
                    @Regex("(?<day>.+)") Day parseDay(String text);
                    @Regex("(?<x>.+)") Null parseNull(String text);
                    static String details(Runnable action) {
                        try {
                            action.run();
                            return "nothing thrown";
                        } catch (ConversionException e) {
                            return String.join(" ", e.group(), e.text(), e.typeName(), e.getCause().getClass().getName());
                        }
                    }
                }
                """).evaluates("""
                BadMatcher.INSTANCE.parseCount("2147483648") => throws ConversionException: cannot convert "2147483648" in group n to int
                BadMatcher.INSTANCE.parseDay("x") => throws ConversionException: cannot convert "x" in group day to java.time.DayOfWeek
                BadMatcher.INSTANCE.parseNull("y") => throws ConversionException: cannot convert "y" in group x to p.Nothing
                BadMatcher.INSTANCE.parseCount("0") => throws IllegalStateException: zero
                Bad.details(() -> BadMatcher.INSTANCE.parseWhen("2026-13")) => month 2026-13 java.time.YearMonth \
                java.time.format.DateTimeParseException
                """);
    }
}
