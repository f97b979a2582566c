package dev.regexc.benchmarks.measure;

import dev.regexc.benchmarks.workload.Operation;
import dev.regexc.benchmarks.workload.Task;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The JDK's answer to a task, hashed as timer.c hashes a native engine's: with positions in UTF-8 bytes. */
final class Utf8Answer {
    private long hash;

    private Utf8Answer() {}

    /** @param onlyEnds whether to leave out the starts of matches */
    static long of(Task task, boolean onlyEnds) {
        Utf8Answer answer = new Utf8Answer();
        Pattern pattern = task.expression().compile();
        for (String input : task.inputs()) {
            Matcher matcher = pattern.matcher(input);
            switch (task.operation()) {
                case MATCHES -> answer.mix(matcher.matches() ? 1 : 0);
                case GREP -> answer.mix(matcher.find() ? 1 : 0);
                default -> answer.mixBounds(matcher, task.operation(), byteOffsets(input), onlyEnds);
            }
        }
        return answer.hash;
    }

    private void mixBounds(Matcher matcher, Operation operation, int[] offsets, boolean onlyEnds) {
        int groups = operation == Operation.COUNT ? 0 : matcher.groupCount();
        for (boolean found = matcher.find(); found; found = operation != Operation.FIRST && matcher.find()) {
            for (int group = 0; group <= groups; group++) {
                boolean unset = matcher.start(group) < 0;
                if (!onlyEnds) {
                    mix(unset ? -1 : offsets[matcher.start(group)]);
                }
                mix(unset ? -1 : offsets[matcher.end(group)]);
            }
        }
    }

    private static int[] byteOffsets(String text) {
        int[] offsets = new int[text.length() + 1];
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            offsets[i + 1] = offsets[i] + (c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3);
        }
        return offsets;
    }

    private void mix(int value) {
        hash = hash * 0x9E3779B97F4A7C15L + value + 2;
    }
}
