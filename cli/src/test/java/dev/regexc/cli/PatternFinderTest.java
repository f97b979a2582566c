package dev.regexc.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import dev.regexc.cli.bytecode.FoundPattern;
import dev.regexc.cli.bytecode.PatternFinder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which constants the audit finds in compiled code, where, and with which calls. */
class PatternFinderTest {
    @TempDir
    Path project;

    /** Each pattern as {@code line pattern flags calls}, with a question mark if it may get other calls. */
    private List<String> found(String body, String... options) throws IOException {
        PatternFinder.Inventory inventory =
                PatternFinder.read(List.of(Classes.compile(project, body, options)), warning -> fail(warning));
        return Stream.concat(
                        inventory.patterns().stream()
                                .sorted(Comparator.comparing((FoundPattern found) ->
                                                found.place().line())
                                        .thenComparing(FoundPattern::pattern))
                                .map(found -> "%d %s %d %s%s"
                                        .formatted(
                                                found.place().line(),
                                                found.pattern(),
                                                found.flags(),
                                                new TreeSet<>(found.seen()),
                                                found.mayGetOthers() ? "?" : "")),
                        Stream.of(inventory.notConstant() + " not constant"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-XDstringConcat=inline", "-XDstringConcat=indyWithConstants"})
    void itFollowsTextsToTheirConstants(String concatenation) throws IOException {
        assertEquals("""
                3 a1x-2 0 [MATCHES]
                4 \\Qa1\\Eb 2 [FIND]
                5 <a1>7% 0 [FIND_ALL]
                6 a1c 0 [FIND]
                7 d 0 [MATCHES]
                7 e 0 [MATCHES]
                9 ^fg$ 8 [MATCHES]
                10 ^hi$ 0 [FIND]
                13 j 0 [LOOKING_AT]
                3 not constant""".lines().toList(), found("""
                class A { static String part = "a1"; static char x = 'x'; static String part() { return part; }
                    void f(String s, boolean b, int n) { char c = 'x'; int two = 2;
                        s.matches(part + c + "-" + two);
                        Pattern.compile(Pattern.quote(part()) + "b", Pattern.CASE_INSENSITIVE).matcher(s).find();
                        s.split(String.format("<%s>%d%%", part, 7));
                        StringBuilder built = new StringBuilder(part); built.append('c'); s.replaceFirst(built.toString(), "");
                        Pattern.matches(b ? "d" : "e", s);
                        s.matches(s + "+"); String grown = ""; do { grown += "a"; } while (b); s.matches(s.trim());
                        anchored("f", "g", Pattern.MULTILINE).matcher(s).matches();
                        anchored("h", "i", 0).matcher(s).find();
                        StringBuilder maybe = new StringBuilder("k"); if (b) { maybe.append("l"); } s.matches(maybe.toString()); }
                    static Pattern anchored(String x, String y, int flags) { return Pattern.compile("^" + x + y + "$", flags); }
                    static class Rule extends Base { Rule() { super("j"); } }
                    static class Base { final String regex; Base(String regex) { this.regex = regex; }
                        boolean test(String s) { return Pattern.compile(regex).matcher(s).lookingAt(); } }
                }
                """, concatenation));
    }

    @Test
    void itFollowsPatternsToTheirCalls() throws IOException {
        assertEquals("""
                2 field 0 [MATCHES, LOOKING_AT]
                3 helper 0 [MATCHES]
                4 helped 0 [FIND]
                5 loop 0 [FIND_ALL]
                6 lambda 0 [MATCHES]
                7 listed 0 []?
                8 unused 0 []?
                9 virtual 0 [FIND_ALL]
                0 not constant""".lines().toList(), found("""
                class A { interface User { void use(Pattern p); } static class Splitter implements User { public void use(Pattern p) { p.split(""); } }
                    static final Pattern FIELD = Pattern.compile("field"); class B { boolean f(String s) { return FIELD.matcher(s).matches() && FIELD.matcher("").reset(s).lookingAt(); } }
                    boolean a(String s) { return on(Pattern.compile("helper"), s).matches(); }
                    boolean b(String s) { return on(Pattern.compile("helped"), s).find(); }
                    void c(String s) { for (Matcher m = Pattern.compile("loop").matcher(s); m.find(); ) { m.group(); } }
                    void d(List<String> all) { Pattern p = Pattern.compile("lambda"); all.removeIf(s -> p.matcher(s).matches()); }
                    List<Pattern> e = List.of(Pattern.compile("listed"));
                    public static final Pattern UNUSED = Pattern.compile("unused");
                    void g(User user) { user.use(Pattern.compile("virtual")); }
                    static Matcher on(Pattern p, String s) { return p.matcher(s); }
                }
                """));
    }

    @Test
    void itReadsBeanValidation() throws IOException {
        assertEquals(
                List.of("0 a 32 [MATCHES]", "0 b 0 [MATCHES]", "0 c 0 [MATCHES]", "4 d 0 [MATCHES]", "0 not constant"),
                found("""
                record A(@%1$s(regexp = "a", flags = %1$s.Flag.DOTALL) String one,
                        List<@%1$s(regexp = "b") @%1$s(regexp = "c") String> many) {
                    void f(@%1$s(regexp = "d") String text) {
                    }
                }
                """.formatted("jakarta.validation.constraints.Pattern")));
    }
}
