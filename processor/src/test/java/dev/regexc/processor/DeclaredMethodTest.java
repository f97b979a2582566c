package dev.regexc.processor;

import org.junit.jupiter.api.Test;

class DeclaredMethodTest {
    @Test
    void anEmptyInterfaceGivesARegexMatcher() {
        UserCode.of("""
                @Regex(value = "[a-z]+", flags = Pattern.CASE_INSENSITIVE) interface Word {}
                @Regex(",") interface Comma extends RegexMatcher {}
                """).evaluates("""
                WordMatcher.INSTANCE.replaceAll("Ab 1 c", "<$0>")       => <Ab> 1 <c>
                WordMatcher.INSTANCE.flags()                            => 2
                List.of(((Comma) CommaMatcher.INSTANCE).split("a,b"))   => [a, b]
                """);
    }

    @Test
    void theFirstWordGivesTheMeaning() {
        UserCode.of("""
                @Regex("(?<n>\\\\d+)")
                interface Num {
                    record N(int n) {}
                    boolean matches(CharSequence text);
                    boolean matchesAll(String text);
                    boolean isNumber(CharSequence text);
                    boolean test(String text);
                    boolean contains(String text);
                    boolean containsNumber(CharSequence text);
                    Optional<N> parse(CharSequence text);
                    N parseOrThrow(String text);
                    Optional<N> extract(String text);
                    List<N> extractAll(CharSequence text);
                    Stream<N> extractLazily(String text);
                    Num M = NumMatcher.INSTANCE;
                }
                """).evaluates("""
                List.of(Num.M.matches("12"), Num.M.matches("12a"))                => [true, false]
                List.of(Num.M.matchesAll("12"), Num.M.matchesAll("12a"))          => [true, false]
                List.of(Num.M.isNumber("12"), Num.M.isNumber("a12"))              => [true, false]
                List.of(Num.M.test("12"), Num.M.test("a12"))                      => [true, false]
                List.of(Num.M.contains("a1b"), Num.M.contains("ab"))              => [true, false]
                List.of(Num.M.containsNumber("a1b"), Num.M.containsNumber(""))    => [true, false]
                Num.M.parse(new StringBuilder("12"))                              => Optional[N[n=12]]
                Num.M.parse("12a")                                                => Optional.empty
                Num.M.parseOrThrow("7")                                           => N[n=7]
                Num.M.parseOrThrow("x7")      => throws IllegalArgumentException: "x7" does not match (?<n>\\d+)
                Num.M.extract("a 1 22")                                           => Optional[N[n=1]]
                Num.M.extract("a")                                                => Optional.empty
                Num.M.extractAll("a 1 22")                                        => [N[n=1], N[n=22]]
                Num.M.extractAll("")                                              => []
                Num.M.extractLazily("1 22 99999999999").limit(2).toList()         => [N[n=1], N[n=22]]
                """);
    }

    @Test
    void aMethodOfRegexMatcherMayBeRepeatedOrNarrowedToString() {
        UserCode.of("""
                @Regex("b+")
                interface B {
                    boolean matches(String text);
                    boolean lookingAt(String text);
                    boolean find(CharSequence text);
                    Optional<Match> findFirst(String text, int from);
                    Stream<Match> findAll(String text);
                    String replaceAll(String text, Function<? super Match, String> replacer);
                    String[] split(String text);
                    String pattern();
                    Map<String, Integer> namedGroups();
                    boolean equals(Object other);
                    String toString();
                    B M = BMatcher.INSTANCE;
                }
                """).evaluates("""
                List.of(B.M.matches("bb"), B.M.lookingAt("ba"), B.M.lookingAt("ab"), B.M.find("ab")) => [true, true, false, true]
                B.M.findFirst("babb", 1).get().group()            => bb
                B.M.findAll("babb").count()                       => 2
                B.M.replaceAll("abb", m -> "" + m.end())          => a3
                List.of(B.M.split("abc"))                         => [a, c]
                B.M.pattern() + B.M.namedGroups()                 => b+{}
                """);
    }

    @Test
    void inheritedMethodsAreImplementedWithTheirActualTypes() {
        UserCode.of("""
                interface Parser<T, S> { Optional<T> parse(S text); List<T> extractAll(S text); }
                interface Loose { Object parseStrictly(String text); boolean test(String text); }
                interface Strict { Id.Value parseStrictly(String text); }
                @Regex("#(?<id>\\\\d+)")
                interface Id extends Predicate<String>, Parser<Id.Value, String>, Loose, Strict {
                    record Value(long id) {}
                }
                """).evaluates("""
                Stream.of("#1", "x#2").filter(IdMatcher.INSTANCE.negate()).toList()   => [x#2]
                ((Parser<Id.Value, String>) IdMatcher.INSTANCE).parse("#5")           => Optional[Value[id=5]]
                ((Loose) IdMatcher.INSTANCE).parseStrictly("#6")                      => Value[id=6]
                """);
    }

    @Test
    void defaultStaticAndPrivateMethodsAreLeftAlone() {
        UserCode.of("""
                interface Base { String describe(int x); }
                @Regex("a")
                interface A extends Base {
                    boolean matches(CharSequence text);
                    default boolean isAnything(String text) { return always(); }
                    default String describe(int x) { return "described"; }
                    default AMatcher self() { return AMatcher.INSTANCE; }
                    private boolean always() { return true; }
                    static AMatcher get() { return AMatcher.INSTANCE; }
                    static boolean find(CharSequence text) { return false; }
                }
                """).evaluates("""
                A.get().self().isAnything("b")                => true
                A.get().describe(0)                           => described
                List.of(A.find("a"), A.get().find("a"))       => [false, true]
                """);
    }

    @Test
    void methodsMayHavePatternsOfTheirOwn() {
        UserCode.of("""
                interface Shared { @Regex("x+") boolean isX(String text); }
                interface Many extends Shared {
                    record Pair(String key, int value) {}
                    @Regex("\\\\d+") boolean isNumber(String text);
                    @Regex("[a-z]+") boolean isNumber(CharSequence text);
                    @Regex(value = "[a-z]+", flags = Pattern.CASE_INSENSITIVE) boolean containsWord(String text);
                    @Regex("(?<key>\\\\w+)=(?<value>\\\\d+)") Optional<Pair> parseSetting(String text);
                    @Regex("(?<value>\\\\d+) (?<key>\\\\w+)") List<Pair> extractAmounts(String text);
                    @Regex(" +") RegexMatcher spaces();
                    @Regex(",") String[] split(String text);
                    default int other() { return 1; }
                    static Many get() { return ManyMatcher.INSTANCE; }
                }
                """).evaluates("""
                List.of(Many.get().isNumber("1"), Many.get().isNumber((CharSequence) "1"))   => [true, false]
                List.of(Many.get().containsWord("1A"), Many.get().isX("xx"))                 => [true, true]
                Many.get().parseSetting("a=1")                   => Optional[Pair[key=a, value=1]]
                Many.get().extractAmounts("2 eggs")              => [Pair[key=eggs, value=2]]
                Many.get().spaces().replaceAll("a  b", "_")      => a_b
                Many.get().spaces() == Many.get().spaces()       => true
                List.of(Many.get().split("a,b"))                 => [a, b]
                Many.get() instanceof RegexMatcher               => false
                """);
    }

    @Test
    void methodsWithEqualPatternsShareOneMatcher() {
        UserCode.of("""
                interface Many {
                    @Regex("a") RegexMatcher one();
                    @Regex("a") RegexMatcher same();
                    @Regex(value = "a", flags = Pattern.CASE_INSENSITIVE) RegexMatcher other();
                }
                """).evaluates("""
                ManyMatcher.INSTANCE.one() == ManyMatcher.INSTANCE.same()    => true
                ManyMatcher.INSTANCE.one() == ManyMatcher.INSTANCE.other()   => false
                """);
    }

    @Test
    void aBackreferenceRunsBehindTheSameMethodsWhenAllowed() {
        UserCode.of("""
                @Regex(value = "(?<word>\\\\w+) \\\\k<word>", allowBacktracking = true, examples = "a a", counterexamples = "a b")
                interface Twice {
                    record Word(String word) {}
                    List<Word> extractAll(String text);
                }
                """).evaluates("""
                TwiceMatcher.INSTANCE.extractAll("so so, no go")   => [Word[word=so]]
                """);
    }
}
