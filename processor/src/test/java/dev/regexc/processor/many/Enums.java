package dev.regexc.processor.many;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.regexc.RegexLexer;
import dev.regexc.RegexSet;
import dev.regexc.compiler.format.JavaText;
import dev.regexc.compiler.plan.Options;
import dev.regexc.processor.RegexProcessor;
import dev.regexc.processor.testing.Compiled;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs the processor on enums whose constants have the given patterns, and loads what it generates. */
final class Enums {
    /** A constant's pattern. {@link Pattern#flags} would not do, since it includes the flags within the pattern. */
    record Rule(String text, int flags, Pattern jdk) {
        static Rule of(String text, int flags) {
            return new Rule(text, flags, Pattern.compile(text, flags));
        }
    }

    /** @param skip empty for none */
    record Grammar(List<Rule> rules, String skip) {
        static Grammar of(String skip, String... rules) {
            return new Grammar(
                    List.of(rules).stream().map(rule -> Rule.of(rule, 0)).toList(), skip);
        }

        @Override
        public String toString() {
            return constants(rules) + " skip " + JavaText.literal(skip);
        }
    }

    private Enums() {}

    static List<RegexSet<?>> sets(List<List<Rule>> sets, Options options) {
        List<String> sources = sets.stream()
                .map(members -> "public enum $ {" + constants(members) + "}")
                .toList();
        return instances(sources, "Matcher", options, Enums.class.getClassLoader()).stream()
                .<RegexSet<?>>map(set -> (RegexSet<?>) set)
                .toList();
    }

    static List<RegexLexer<?>> lexers(List<Grammar> grammars, Options options) {
        return lexers(grammars, options, Enums.class.getClassLoader());
    }

    static List<RegexLexer<?>> lexers(List<Grammar> grammars, Options options, ClassLoader runtime) {
        List<String> sources = grammars.stream()
                .map(grammar -> "@Lexer(skip = %s) public enum $ {%s}"
                        .formatted(JavaText.literal(grammar.skip()), constants(grammar.rules())))
                .toList();
        return instances(sources, "Lexer", options, runtime).stream()
                .<RegexLexer<?>>map(lexer -> (RegexLexer<?>) lexer)
                .toList();
    }

    static String constants(List<Rule> patterns) {
        return IntStream.range(0, patterns.size())
                .mapToObj(i -> "@Regex(value = %s, flags = %d, allowBacktracking = true) C%d"
                        .formatted(
                                JavaText.literal(patterns.get(i).text()),
                                patterns.get(i).flags(),
                                i))
                .collect(Collectors.joining(",\n"));
    }

    private static List<Object> instances(List<String> sources, String suffix, Options options, ClassLoader runtime) {
        Compilation compilation = Compiler.javac()
                .withProcessors(new RegexProcessor())
                .withOptions(
                        "-Aregexc.accelerators=" + options.accelerators(),
                        "-Aregexc.fallback=" + options.forceFallback())
                .compile(IntStream.range(0, sources.size())
                        .mapToObj(i -> JavaFileObjects.forSourceString(
                                "p.E" + i,
                                "package p; import dev.regexc.*; "
                                        + sources.get(i).replace("enum $", "enum E" + i)))
                        .toList());
        Compiled compiled = new Compiled(compilation, 0);
        return IntStream.range(0, sources.size())
                .mapToObj(i -> compiled.instance("p.E" + i + suffix, runtime))
                .toList();
    }
}
