package dev.regexc.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Tells a mistyped option from a pattern. Since a pattern may begin with dashes, the parser takes both for one. */
final class UnknownOptions {
    private static final Pattern OPTION = Pattern.compile("(--?[A-Za-z][\\w-]*)(=.*)?");

    private final CommandSpec command;
    private final List<String> names = new ArrayList<>();

    UnknownOptions(CommandLine main, String... args) {
        List<String> options =
                Arrays.stream(args).takeWhile(arg -> !arg.equals("--")).toList();
        command = options.stream()
                .filter(main.getSubcommands()::containsKey)
                .findFirst()
                .map(main.getSubcommands()::get)
                .orElse(main)
                .getCommandSpec();
        for (String arg : options) {
            Matcher option = OPTION.matcher(arg);
            if (option.matches() && !command.optionsMap().containsKey(option.group(1))) {
                names.add(option.group(1));
            }
        }
    }

    /** A message about an argument that is so like an option that it is hardly a pattern. */
    Optional<String> misspelt() {
        return names.stream()
                .flatMap(name -> nearest(name).map(meant -> message(name, "Did you mean " + meant + "?")).stream())
                .findFirst();
    }

    /** A message about any argument that looks like an option, for when there is one argument too many. */
    Optional<String> any() {
        return names.stream()
                .min(Comparator.comparing(name -> !name.startsWith("--")))
                .map(name -> message(name, "See " + command.qualifiedName() + " --help."));
    }

    private static String message(String name, String advice) {
        return "unknown option " + name + "\n" + advice + " If it is the pattern, put -- before it.";
    }

    private Optional<String> nearest(String name) {
        String typed = name.toLowerCase(Locale.ROOT);
        return command.optionsMap().keySet().stream()
                .filter(option -> option.startsWith("--") && resembles(typed, option))
                .min(Comparator.comparingInt(option -> distance(typed, option)));
    }

    private static boolean resembles(String typed, String option) {
        if (!typed.startsWith("--")) {
            return option.equals("-" + typed);
        }
        return option.startsWith(typed) || distance(typed, option) <= (option.length() > "--dfa".length() ? 2 : 1);
    }

    /** Levenshtein's distance. */
    private static int distance(String first, String second) {
        int[] row = IntStream.rangeClosed(0, second.length()).toArray();
        for (int i = 0; i < first.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < second.length(); j++) {
                int replaced = diagonal + (first.charAt(i) == second.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], diagonal));
            }
        }
        return row[second.length()];
    }
}
