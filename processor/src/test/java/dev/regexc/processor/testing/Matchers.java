package dev.regexc.processor.testing;

import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.regexc.RegexMatcher;
import dev.regexc.compiler.format.JavaText;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.plan.Plan;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.compiler.testing.Corpus;
import dev.regexc.compiler.testing.Plans;
import dev.regexc.internal.table.Layout;
import dev.regexc.processor.RegexProcessor;
import dev.regexc.processor.codegen.MatcherFile;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;

/** Compiles generated matchers in memory, and loads them. */
public final class Matchers {
    /** Every way to build a matcher: as users get it, without accelerators, and without tables. */
    public static final List<Options> VARIANTS =
            List.of(Options.DEFAULT, new Options(false, false), new Options(true, true));

    private Matchers() {}

    public static List<RegexMatcher> variants(String pattern) {
        return variants(List.of(Plans.parse(pattern, 0))).get(0);
    }

    /** For each pattern, a matcher in each of the {@link #VARIANTS}. */
    public static List<List<RegexMatcher>> variants(List<ParsedPattern> patterns) {
        List<RegexMatcher> all = compile(plans(patterns));
        // Each variant is hot for every other pattern.
        IntStream.range(0, all.size() / 2).forEach(i -> heat(all.get(2 * i + 1)));
        return IntStream.range(0, patterns.size())
                .mapToObj(i -> all.subList(i * VARIANTS.size(), (i + 1) * VARIANTS.size()))
                .toList();
    }

    /** Makes a matcher use what it would otherwise build after much work: a lazy DFA, and tables of pairs. */
    public static RegexMatcher heat(RegexMatcher matcher) {
        try {
            var unused = matcher.groupCount();
            Object engines = field(matcher, "engines").get(matcher);
            if (field(engines, "jdk").get(engines) != null) {
                return matcher;
            }
            Object lazy = call(engines, "borrowLazyDfa");
            field(lazy, "credit").setLong(lazy, 1 << 20);
            call(engines, "giveBack", lazy);
            for (int job = Layout.WHOLE_DFA; job <= Layout.SEARCH_DFA; job++) {
                Object table = call(engines, "dfa", job);
                if (table != null) {
                    field(table, "charsUntilPairs").setInt(table, 1);
                }
            }
            return matcher;
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    private static Object call(Object owner, String name, Object... arguments) throws ReflectiveOperationException {
        Method method = Stream.of(owner.getClass().getDeclaredMethods())
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow();
        method.setAccessible(true);
        return method.invoke(owner, arguments);
    }

    private static Field field(Object owner, String name) {
        Field field = Stream.<Class<?>>iterate(owner.getClass(), Class::getSuperclass)
                .flatMap(type -> Stream.of(type.getDeclaredFields()))
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow();
        field.setAccessible(true);
        return field;
    }

    /** The plans of the first pattern in each of the {@link #VARIANTS}, then those of the next. */
    public static List<Plan> plans(List<ParsedPattern> patterns) {
        return patterns.stream()
                .flatMap(pattern -> VARIANTS.stream().map(options -> Plans.plan(pattern, options)))
                .toList();
    }

    /** Matchers on the runtime that the tests themselves see. */
    public static List<RegexMatcher> compile(List<Plan> plans) {
        return generate(plans).matchers(Matchers.class.getClassLoader());
    }

    public static Compiled generate(List<Plan> plans) {
        List<JavaFileObject> sources = new ArrayList<>();
        for (int i = 0; i < plans.size(); i++) {
            sources.add(JavaFileObjects.forSourceString("p.P" + i, "package p; public interface P" + i + " {}"));
            sources.add(JavaFileObjects.forSourceString(
                    "p.P" + i + "Matcher", MatcherFile.source("p", "P" + i, plans.get(i))));
        }
        return new Compiled(Compiler.javac().withOptions("-proc:none").compile(sources), plans.size());
    }

    /** Runs the annotation processor on an interface for each pattern, with {@code allowBacktracking} set. */
    public static Compiled process(List<Corpus.Entry> entries) {
        List<JavaFileObject> sources = new ArrayList<>();
        for (Corpus.Entry entry : entries) {
            String name = "P" + sources.size();
            sources.add(JavaFileObjects.forSourceString(
                    "p." + name,
                    "package p; @dev.regexc.Regex(value = %s, flags = %d, allowBacktracking = true) public interface %s {}"
                            .formatted(JavaText.literal(entry.pattern()), entry.flags(), name)));
        }
        return new Compiled(
                Compiler.javac().withProcessors(new RegexProcessor()).compile(sources), entries.size());
    }
}
