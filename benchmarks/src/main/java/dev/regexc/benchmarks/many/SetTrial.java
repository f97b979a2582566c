package dev.regexc.benchmarks.many;

import dev.regexc.RegexSet;
import dev.regexc.benchmarks.driver.Side;
import dev.regexc.benchmarks.javac.GeneratedMatchers;
import dev.regexc.benchmarks.workload.CorpusEntry;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;

/**
 * Finds the first member of a set that occurs in each of the members' inputs. The arguments are {@code jdk} or
 * {@code regexc}, the folder of the classes, a corpus file of the members, and the seconds to take.
 */
public final class SetTrial {
    public static final String ENUM = "Member";

    private SetTrial() {}

    public static void main(String[] args) throws IOException {
        List<CorpusEntry> members = CorpusEntry.read(Path.of(args[2]));
        String[] texts =
                members.stream().flatMap(member -> member.inputs().stream()).toArray(String[]::new);
        Stopwatch.printHeap();
        ToIntFunction<String> first = args[0].equals("jdk") ? loop(members) : set(Path.of(args[1]));
        Stopwatch.time(
                () -> {
                    long hash = 0;
                    for (String text : texts) {
                        hash = Side.mix(hash, 0, first.applyAsInt(text));
                    }
                    return hash;
                },
                Integer.parseInt(args[3]));
        try {
            Stopwatch.printHeap();
        } finally {
            // What the first weighing saw must still be there for the second.
            Reference.reachabilityFence(List.of(first, members, texts));
        }
    }

    private static ToIntFunction<String> loop(List<CorpusEntry> members) {
        Pattern[] patterns =
                members.stream().map(member -> member.expression().compile()).toArray(Pattern[]::new);
        return text -> {
            for (int i = 0; i < patterns.length; i++) {
                if (patterns[i].matcher(text).find()) {
                    return i;
                }
            }
            return -1;
        };
    }

    @SuppressWarnings("EnumOrdinal") // The constants are in the order of the patterns.
    private static ToIntFunction<String> set(Path classes) throws IOException {
        RegexSet<?> set = (RegexSet<?>) new GeneratedMatchers(classes).instance(ENUM + "Matcher");
        return text -> {
            Enum<?> member = set.firstOccurring(text).orElse(null);
            return member == null ? -1 : member.ordinal();
        };
    }
}
