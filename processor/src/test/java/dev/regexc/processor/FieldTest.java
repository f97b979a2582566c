package dev.regexc.processor;

import dev.regexc.compiler.testing.Slow;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** {@code @Regex} on static fields. */
class FieldTest {
    @Test
    void everyKindOfTypeMayHaveThem() {
        UserCode.of("""
                public class Main<T> {
                    @Regex(value = "#[0-9a-f]{6}", flags = Pattern.CASE_INSENSITIVE, examples = "#00ff00")
                    private static final RegexMatcher HEX = MainRegexes.HEX;
                    @Regex("(?<n>\\\\d+)") static final RegexMatcher NUMBER = (p.MainRegexes.NUMBER), SAME = MainRegexes.SAME;
                    static boolean isHex(String text) { return HEX.matches(text); }
                    static RegexMatcher hidden() { return Hidden.Deep.A; }
                    private static class Hidden { static class Deep { @Regex("deep") static final RegexMatcher A = Main_Hidden_DeepRegexes.A; } }
                }
                enum E { ONE; @Regex("enum") static final RegexMatcher A = ERegexes.A; }
                record R(int n) { @Regex("record") static final RegexMatcher A = RRegexes.A; }
                @interface N { @Regex("annotation") RegexMatcher A = NRegexes.A; }
                @Regex("own") interface I { @Regex("interface") RegexMatcher A = IRegexes.A; }
                class Names {
                    @Regex("1") static final RegexMatcher INSTANCE = NamesRegexes.INSTANCE;
                    @Regex("2") static final RegexMatcher a = NamesRegexes.a;
                    @Regex("3") static final RegexMatcher A = NamesRegexes.A;
                    @Regex("4") static final RegexMatcher APattern = NamesRegexes.APattern;
                    @Regex("5") static final RegexMatcher $\u00e9 = NamesRegexes.$\u00e9;
                    @Regex(value = "(.+)\\\\1", allowBacktracking = true) static final RegexMatcher TWICE = NamesRegexes.TWICE;
                }
                """).evaluates("""
                Main.isHex("#C0FFEE")                          => true
                Main.isHex("#C0FFE")                           => false
                Main.NUMBER.findFirst("a 12").get().group("n") => 12
                Main.SAME.replaceAll("a 12", "<$1>")           => a <12>
                List.of(Main.hidden(), E.A, R.A, N.A, I.A)     => [deep, enum, record, annotation, interface]
                IMatcher.INSTANCE                              => own
                List.of(Names.INSTANCE, Names.a, Names.A, Names.APattern, Names.$\u00e9) => [1, 2, 3, 4, 5]
                Names.TWICE.matches("abab")                    => true
                java.lang.reflect.Modifier.toString(MainRegexes.class.getModifiers()) => final
                """);
    }

    @Test
    void mistakesStandOnTheirFields() {
        UserCode.of("""
                class A {
                    @Regex("a") static final RegexMatcher GOOD = ARegexes.GOOD;
                    @Regex("b") static final RegexMatcher COPIED = ARegexes.GOOD; // here
                    @Regex("c") static final RegexMatcher OTHER = BRegexes.OTHER; // here
                    @Regex("d") static final RegexMatcher NOTHING = null; // here
                    @Regex("e") static final RegexMatcher BLANK; // here
                    @Regex("f") static RegexMatcher loose = ARegexes.loose; // here
                    @Regex("g") final RegexMatcher own = ARegexes.own; // here
                    @Regex("h") static final Pattern OLD = Pattern.compile("h"); // here
                    @Regex("(") static final RegexMatcher BAD = ARegexes.BAD; // here
                    @Regex(value = "i", examples = "j") static final RegexMatcher I = ARegexes.I; // here
                }
                class B { @Regex("a") static final RegexMatcher A = BRegexes.A; } // here
                class BRegexes {}
                """)
                .failsWith(
                        """
                        @Regex field COPIED must be initialized with ARegexes.COPIED, which holds its pattern
                        Declare it as: static final RegexMatcher COPIED = ARegexes.COPIED;
                        """,
                        "@Regex field OTHER must be initialized with ARegexes.OTHER",
                        "@Regex field NOTHING must be initialized with ARegexes.NOTHING",
                        "@Regex field BLANK must be initialized with ARegexes.BLANK",
                        "@Regex field loose must be a static final RegexMatcher\nDeclare it as: static final",
                        "@Regex field own must be a static final RegexMatcher",
                        "@Regex field OLD must be a static final RegexMatcher",
                        "unclosed group",
                        "example \"j\" does not match",
                        "cannot generate p.BRegexes: a type of that name exists");
    }

    @Test
    void aFieldMayHaveANameThatTheGeneratedClassUses() {
        List<String> names = List.of(
                "serialVersionUID",
                "serialPersistentFields",
                "java",
                "dev",
                "String",
                "CompiledPattern",
                "Tables",
                "number",
                "pattern",
                "format",
                "latest",
                "AssertionError");
        UserCode.of(owner(names)).evaluates("List.of(Main.%s) => %s".formatted(String.join(", Main.", names), names));
    }

    @Test
    @Slow
    void aTypeMayHaveThousands() {
        UserCode.of(owner(names(3_200))).withOptions("-Aregexc.fallback=true").evaluates("""
                Main.F0.matches("F0") && Main.F3199.find("a F3199") => true
                """);
    }

    @Test
    void pastTheLimitTheMessageIsOurs() {
        UserCode.of(owner(names(4_001)).replaceFirst("\n", " // here\n"))
                .failsWith(
                        "class Main has 4,001 fields with @Regex, and the limit is 4,000\nSplit it into several classes.");
        String methods = names(4_001).stream()
                .map("@Regex(\"%1$s\") boolean is%1$s(String text);"::formatted)
                .collect(Collectors.joining());
        UserCode.of("interface Main { // here\n" + methods + "}")
                .failsWith("interface Main has 4,001 patterns on its methods, and the limit is 4,000");
    }

    private static List<String> names(int count) {
        return IntStream.range(0, count).mapToObj(i -> "F" + i).toList();
    }

    /** A class in which the pattern of each field is its name. */
    private static String owner(List<String> fields) {
        return fields.stream()
                .map("@Regex(\"%1$s\") static final RegexMatcher %1$s = MainRegexes.%1$s;"::formatted)
                .collect(Collectors.joining("\n", "class Main {\n", "}"));
    }
}
