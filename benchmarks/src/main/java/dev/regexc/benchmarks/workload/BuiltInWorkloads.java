package dev.regexc.benchmarks.workload;

import static dev.regexc.benchmarks.workload.Operation.CAPTURES;
import static dev.regexc.benchmarks.workload.Operation.COUNT;
import static dev.regexc.benchmarks.workload.Operation.GREP;
import static dev.regexc.benchmarks.workload.Operation.MATCHES;
import static dev.regexc.benchmarks.workload.Operation.REPLACE;
import static dev.regexc.benchmarks.workload.Operation.SPLIT;

import java.util.List;
import java.util.function.Function;

/** A workload or two for each common kind of pattern, on generated texts. */
public final class BuiltInWorkloads {
    private BuiltInWorkloads() {}

    public static List<Workload> all() {
        return List.of(
                row("validate-email", MATCHES, Texts::email, "[\\w.+-]+@(?:[a-z0-9-]+\\.)+[a-z]{2,}"),
                row("validate-phone", MATCHES, Texts::phone, "(?:\\+\\d{1,3} )?(?:\\(\\d{3}\\) |\\d{3}-)\\d{3}-\\d{4}"),
                row("validate-host", MATCHES, Texts::host, "(?:(?!-)[a-z0-9-]{1,63}(?<!-)\\.)+[a-z]{2,}"),
                row("short-matches", MATCHES, Texts::colour, "#(?:\\p{XDigit}{3}){1,2}"),
                row("short-find", GREP, Texts::token, "\\d"),
                row("keywords", COUNT, Texts::code, "\\b(?:if|else|for|while|break|return|final|int|double)\\b"),
                row("numbers", COUNT, Texts::code, "-?\\d+(?:\\.\\d+)?(?:[eE][+-]?\\d+)?"),
                row("quoted-strings", COUNT, Texts::code, "\"(?:[^\"\\\\]|\\\\.)*\""),
                row("lazy-comments", COUNT, Texts::code, "(?s)/\\*.*?\\*/"),
                row("whole-lines", COUNT, Texts::settings, "(?m)^\\w+ = .*$"),
                row("trailing-blanks", COUNT, Texts::settings, "(?m)[ \\t]+$"),
                row("greedy-path", CAPTURES, Texts::path, "(.*)/(.*)\\.(.*)"),
                row("greedy-log", CAPTURES, Texts::log, "^(.*) user=(.*) took (.*) ms$"),
                row("greek-names", COUNT, Texts::greek, "\\p{Lu}\\p{Ll}+"),
                row("greek-any-case", COUNT, Texts::greek, "(?iu)αθήνα|κρήτη|θεσσαλονίκη"),
                row("katakana-or-emoji", COUNT, Texts::japanese, "[ァ-ー]{2,}|[\\x{1F600}-\\x{1F64F}]"),
                row("dense-tokens", COUNT, Texts::code, "[A-Za-z_]\\w*|\\d+|\\S"),
                row("sparse-literal", COUNT, Texts::prose, "Lighthouse Road"),
                row("sparse-dates", COUNT, Texts::prose, "\\d{4}-\\d\\d-\\d\\d"),
                row("any-case", COUNT, Texts::prose, "(?i)lighthouse (?:road|lane)"),
                row("false-prefix", COUNT, Texts::prose, "the \\d+"),
                row("false-candidates-dna", COUNT, Texts::dna, "A[CG]T[AT]GG[AC]TC"),
                row("parse-log", CAPTURES, Texts::log, "^(\\S+) (\\d\\d:\\d\\d:\\d\\d) ([A-Z]+) \\[([^\\]]+)\\] (.*)$"),
                row("parse-pairs", CAPTURES, Texts::log, "(\\w+)=(\\S+)"),
                replace("replace-dates", Texts::table, "(\\d{4})-(\\d\\d)-(\\d\\d)", "$3.$2.$1"),
                replace("replace-tags", Texts::markup, "<[^>]+>", ""),
                row("split-commas", SPLIT, Texts::table, ", *|\\n"),
                // The DFAs of these two are too large to build ahead of time.
                row("fallback-log", GREP, Texts::log, "ERROR.{0,100}e.{0,100}took \\d{4}"),
                row("fallback-dna", COUNT, Texts::dna, "A[ACGT]{20}TTT"));
    }

    private static Workload row(String name, Operation operation, Function<Dice, String> line, String pattern) {
        return new Workload(name, Task.onText(operation, new Expression(pattern, 0), Texts.of(line), ""));
    }

    private static Workload replace(String name, Function<Dice, String> line, String pattern, String replacement) {
        return new Workload(name, Task.onText(REPLACE, new Expression(pattern, 0), Texts.of(line), replacement));
    }
}
