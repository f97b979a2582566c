package dev.regexc.benchmarks.workload;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Makers of one line of each kind of text. */
final class Texts {
    /** Long enough that a branch predictor cannot learn a whole pass. */
    private static final int LENGTH = 200_000;

    private static final List<String> WORDS = List.of("""
            the of and to a in it was that he she for on with as they at by from this but not had were there when
            then other which their would about after water house little before morning through river window people
            between something nothing station letter garden evening question harbour journey weather kitchen
            remember village thinking carried opened walked waiting quickly together mountain yesterday neighbour
            engine market bridge silver winter doctor picture shoulder travelling afternoon beginning difficult
            umbrella newspaper orchard lantern blanket captain jacket frozen puzzle quarrel explained important
            conversation understanding neighbourhood particularly extraordinary""".split("\\s"));

    private Texts() {}

    /** Lines from a maker, the same on every call. */
    static String of(Function<Dice, String> line) {
        Dice dice = new Dice();
        StringBuilder text = new StringBuilder();
        while (text.length() < LENGTH) {
            text.append(line.apply(dice)).append('\n');
        }
        return text.toString();
    }

    static String prose(Dice d) {
        return d.join(" ", 1, 3, () -> capitalised(d.join(" ", 3, 12, () -> proseWord(d))) + d.pick(".", ".", "?"));
    }

    private static String proseWord(Dice d) {
        if (d.oneIn(1000)) {
            return d.pick("Lighthouse Road", "LIGHTHOUSE ROAD", date(d), d.digits(2));
        }
        return d.oneIn(12) ? word(d) + "," : word(d);
    }

    static String markup(Dice d) {
        return d.join(" ", 2, 5, () -> {
            String tag = d.pick("p", "em", "li", "span");
            String attribute = d.oneIn(2) ? " class=\"" + noun(d) + "\"" : "";
            return "<" + tag + attribute + ">" + words(d, 1, 9) + "</" + tag + ">";
        });
    }

    static String code(Dice d) {
        String statement = switch (d.between(0, 7)) {
            case 0 -> "if (" + name(d) + " > " + number(d) + ") {";
            case 1 -> "for (int i = 0; i < " + name(d) + ".length; i++) {";
            case 2 -> "return " + name(d) + ".format(" + quoted(d) + ", " + name(d) + ");";
            case 3 -> "/* " + words(d, 3, 12) + " */";
            case 4 -> d.pick("}", "} else {", "break;", "while (true) {");
            case 5 -> "print(" + quoted(d) + ");";
            default -> d.pick("final double ", "", "") + name(d) + " = " + name(d) + " * " + number(d) + ";";
        };
        return "    ".repeat(d.between(0, 3)) + statement;
    }

    private static String quoted(Dice d) {
        return "\"" + words(d, 1, 6) + (d.oneIn(5) ? " \\\"" + noun(d) + "\\\"" : "") + "\"";
    }

    static String settings(Dice d) {
        return switch (d.between(0, 9)) {
            case 0 -> "[" + noun(d) + "]";
            case 1, 2 -> "# " + words(d, 3, 12);
            case 3 -> "";
            default -> name(d) + " = " + d.pick(number(d), path(d), words(d, 1, 4)) + (d.oneIn(20) ? "  " : "");
        };
    }

    static String log(Dice d) {
        return date(d) + " " + d.twoDigits(0, 23) + ":" + d.twoDigits(0, 59) + ":" + d.twoDigits(0, 59) + " "
                + (d.oneIn(20) ? "ERROR" : d.pick("INFO", "INFO", "DEBUG", "WARN")) + " [worker-" + d.between(1, 16)
                + "] " + words(d, 2, 10) + " user=" + noun(d) + " path=" + path(d) + " took " + d.between(1, 3000)
                + " ms";
    }

    static String table(Dice d) {
        return d.join(d.pick(",", ", "), 8, 8, () -> d.pick(noun(d), number(d), date(d), words(d, 0, 3)));
    }

    static String greek(Dice d) {
        return d.join(" ", 4, 14, () -> {
            if (d.oneIn(300)) {
                return d.pick("Αθήνα", "ΑΘΉΝΑ", "Κρήτη", "Θεσσαλονίκη");
            }
            String word = d.join("", 1, 4, () -> d.chars("τνκπρλμσδθγχ", 1, 1) + d.chars("αοειηυωάέήί", 1, 1));
            return d.oneIn(8) ? capitalised(word) : word;
        });
    }

    static String japanese(Dice d) {
        return d.join("", 4, 14, () -> {
                    String stem = d.oneIn(6) ? d.chars("アイカクコスタテトラリルンー", 3, 7) : d.chars("日本人山川時間東京電車学校", 1, 3);
                    return stem + d.chars("のはをにがでとしたるいな", 1, 3) + (d.oneIn(60) ? d.pick("😀", "😉") : "");
                })
                + "。";
    }

    static String dna(Dice d) {
        return d.chars("ACGT", 120, 120);
    }

    static String email(Dice d) {
        return d.sometimesSpoiled(d.join(d.pick(".", "_", "-"), 1, 2, () -> noun(d)) + d.digits(d.between(0, 2)) + "@"
                + noun(d) + d.pick(".example", ".example.org", ".test"));
    }

    static String phone(Dice d) {
        return d.sometimesSpoiled(d.pick("", "+1 ", "+44 ") + d.pick("(" + d.digits(3) + ") ", d.digits(3) + "-")
                + d.digits(3) + "-" + d.digits(4));
    }

    static String host(Dice d) {
        return d.sometimesSpoiled(d.join(".", 1, 3, () -> noun(d) + d.pick("", "", "", "-1", "-")) + ".example");
    }

    static String colour(Dice d) {
        return d.sometimesSpoiled("#" + d.chars("0123456789abcdefABCDEF", 3, 3).repeat(d.between(1, 2)));
    }

    static String token(Dice d) {
        return d.chars("abcdefghijklmnopqrstuvwxyz0123", 1, 5);
    }

    static String path(Dice d) {
        return "/" + d.join("/", 2, 5, () -> noun(d)) + d.pick(".txt", ".java", ".tar.gz", ".png", "");
    }

    private static String date(Dice d) {
        return d.between(1990, 2030) + "-" + d.twoDigits(1, 12) + "-" + d.twoDigits(1, 28);
    }

    private static String number(Dice d) {
        return d.pick("", "", "-") + d.between(0, 9999) + d.pick("", "", "." + d.digits(2), ".5e-" + d.digits(1));
    }

    private static String name(Dice d) {
        return d.oneIn(2) ? noun(d) : noun(d) + capitalised(noun(d));
    }

    private static String noun(Dice d) {
        return WORDS.get(d.between(WORDS.size() / 3, WORDS.size() - 1));
    }

    private static String words(Dice d, int min, int max) {
        return d.join(" ", min, max, () -> word(d));
    }

    private static String word(Dice d) {
        return d.pickSkewed(WORDS);
    }

    private static String capitalised(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }
}
