package dev.regexc.benchmarks.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.regexc.benchmarks.driver.Operation;
import dev.regexc.benchmarks.harness.Source;
import dev.regexc.benchmarks.workload.DataFiles;
import dev.regexc.benchmarks.workload.TextKind;
import dev.regexc.benchmarks.workload.Workload;
import org.jspecify.annotations.Nullable;

/**
 * The Java with which a user calls an engine, by its fastest usual route. From this, each cell gets a class of its own,
 * whose call sites the JIT profiles apart as it does in an application.
 *
 * @param fields declares the pattern {@code p}, and a matcher {@code m} to reuse, from the fields of {@link Loop}
 * @param reset puts {@code m} on {@code text}. It and the other expressions are empty if the engine has no such call
 */
public record Dialect(
        String imports, String fields, String reset, String matches, String find, String replace, String split) {
    private static final String LOOP = new String(DataFiles.resource("compare/Loop.template"), UTF_8);

    private static final String GROUPS =
            "for (int g = 0, n = m.groupCount(); g <= n; g++) hash = mix(hash, m.start(g), m.end(g));";

    private Dialect(String imports, String fields, String reset, String matches, String find) {
        this(imports, fields, reset, matches, find, "", "");
    }

    /** The source of the timed code for a workload, if the engine runs on the JVM and has the calls for it. */
    public static @Nullable Source loop(Engine engine, String name, Workload workload) {
        Dialect dialect = of(engine, workload.kind());
        String body = dialect == null ? "" : dialect.body(workload.operation());
        if (dialect == null || body.isEmpty()) {
            return null;
        }
        String text = engine == Engine.DECODED
                ? "new String((byte[]) input, java.nio.charset.StandardCharsets.UTF_8)"
                : "(" + workload.kind().type.getTypeName() + ") input";
        return new Source(name, LOOP.formatted(dialect.imports, name, dialect.fields, text, body));
    }

    private static @Nullable Dialect of(Engine engine, TextKind kind) {
        String regexc = engine == Engine.COMPILER ? "compiled()" : "generated()";
        return switch (engine) {
            case REGEXC, BASELINE, COMPILER -> regexc(regexc, kind);
            case DECODED -> kind == TextKind.BYTES ? regexc(regexc, TextKind.STRING) : null;
            case JDK ->
                kind == TextKind.READER
                        ? new Dialect("java.util.regex", "Scanned m = new Scanned();", "m.reset(text)", "", "")
                        : kind == TextKind.BYTES ? null : likeJdk("java.util.regex", "regex, flags", "text");
            case SAFERE ->
                kind == TextKind.BYTES
                        ? new Dialect(
                                "org.safere",
                                "Pattern p = Pattern.compile(regex, flags); Utf8Matcher m;",
                                "m = p.matcher(Utf8Input.trusted(text))",
                                "p.matcher(Utf8Input.trusted(text)).matches()",
                                "p.find(Utf8Input.trusted(text))")
                        : kind == TextKind.READER ? null : likeJdk("org.safere", "regex, flags", "text");
            case RE2J ->
                kind == TextKind.READER ? null : likeJdk("com.google.re2j", "expression.forRe2j()", "text.toString()");
            case BRICS ->
                kind == TextKind.READER || kind == TextKind.BYTES
                        ? null
                        : new Dialect(
                                "dk.brics.automaton",
                                "RunAutomaton p = automaton(); AutomatonMatcher m;",
                                "m = p.newMatcher(text)",
                                "p.run(text.toString())",
                                "p.newMatcher(text).find()");
            case PCRE2, HYPERSCAN -> null;
        };
    }

    private static Dialect regexc(String matcher, TextKind kind) {
        String p = "RegexMatcher p = " + matcher + "; ";
        return switch (kind) {
            case READER ->
                new Dialect("dev.regexc", p + "MatchScanner m;", "m = p.scan(new StringReader(text))", "", "");
            case BYTES ->
                new Dialect(
                        "dev.regexc",
                        p + "Utf8Matcher u = Utf8Matcher.of(p); Utf8Cursor m = u.cursor(new byte[0], 0, 0);",
                        "m.reset(text, 0, text.length)",
                        "u.matches(text, 0, text.length)",
                        "u.find(text, 0, text.length)");
            default ->
                new Dialect(
                        "dev.regexc",
                        p + "MatchCursor m = p.cursor(\"\");",
                        "m.reset(text)",
                        "p.matches(text)",
                        "p.find(text)",
                        "p.replaceAll(text, replacement)",
                        "p.split(text)");
        };
    }

    private static Dialect likeJdk(String imports, String arguments, String splitText) {
        return new Dialect(
                imports,
                "Pattern p = Pattern.compile(" + arguments + "); Matcher m = p.matcher(\"\");",
                "m.reset(text)",
                "m.reset(text).matches()",
                "m.reset(text).find()",
                "m.reset(text).replaceAll(replacement)",
                "p.split(" + splitText + ")");
    }

    private String body(Operation operation) {
        return switch (operation) {
            case MATCHES -> "hash = " + matches + " ? 1 : 0;";
            case GREP -> "hash = " + find + " ? 1 : 0;";
            case WHOLE -> "";
            case FIRST -> reset + "; if (m.find()) " + GROUPS;
            case CAPTURES -> reset + "; while (m.find()) " + GROUPS;
            case COUNT -> reset + "; while (m.find()) hash = mix(hash, (int) m.start(), (int) m.end());";
            case REPLACE -> replace.isEmpty() ? "" : "output = " + replace + ";";
            case SPLIT -> split.isEmpty() ? "" : "output = " + split + ";";
        };
    }
}
