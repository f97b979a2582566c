package dev.regexc.benchmarks.engine;

import dev.regexc.benchmarks.workload.Operation;
import dev.regexc.benchmarks.workload.Task;
import dev.regexc.benchmarks.workload.TextKind;
import java.util.Arrays;

/** The timed code, the same for every engine. */
final class TaskLoop implements Loop {
    private final Searcher searcher;
    private final Operation operation;
    private final CharSequence[] inputs;
    private final String replacement;
    private final Object[] outputs;
    private long hits;

    TaskLoop(Searcher searcher, Task task, TextKind kind) {
        this.searcher = searcher;
        operation = task.operation();
        inputs = kind.wrap(task.inputs());
        replacement = task.replacement();
        outputs = new Object[inputs.length];
    }

    @Override
    public long run() {
        hits = 0;
        return switch (operation) {
            case MATCHES -> matches();
            case GREP -> grep();
            case FIRST -> first();
            case CAPTURES -> captures();
            case COUNT -> count();
            case REPLACE -> replace();
            case SPLIT -> split();
        };
    }

    @Override
    public long outputHash() {
        return Arrays.deepHashCode(outputs);
    }

    @Override
    public long calls() {
        return inputs.length + hits;
    }

    private long matches() {
        long hash = 0;
        for (CharSequence input : inputs) {
            hash = mix(hash, searcher.matches(input) ? 1 : 0);
        }
        return hash;
    }

    private long grep() {
        long hash = 0;
        for (CharSequence input : inputs) {
            hash = mix(hash, searcher.contains(input) ? 1 : 0);
        }
        return hash;
    }

    private long first() {
        long hash = 0;
        for (CharSequence input : inputs) {
            searcher.reset(input);
            hash = searcher.find() ? mixGroups(hash) : mix(hash, 1);
        }
        return hash;
    }

    private long captures() {
        long hash = 0;
        for (CharSequence input : inputs) {
            searcher.reset(input);
            while (searcher.find()) {
                hash = mixGroups(hash);
                hits++;
            }
            hash = mix(hash, 1);
        }
        return hash;
    }

    private long count() {
        long hash = 0;
        for (CharSequence input : inputs) {
            searcher.reset(input);
            while (searcher.find()) {
                hash = mix(hash, span(searcher.start(), searcher.end()));
                hits++;
            }
        }
        return hash;
    }

    private long replace() {
        for (int i = 0; i < inputs.length; i++) {
            outputs[i] = searcher.replaceAll(inputs[i], replacement);
        }
        return 0;
    }

    private long split() {
        for (int i = 0; i < inputs.length; i++) {
            outputs[i] = searcher.split(inputs[i]);
        }
        return 0;
    }

    private long mixGroups(long hash) {
        for (int group = 0, last = searcher.groupCount(); group <= last; group++) {
            hash = mix(hash, span(searcher.start(group), searcher.end(group)));
        }
        return hash;
    }

    private static long span(int start, int end) {
        return ((long) start << 32) + end + 2;
    }

    static long mix(long hash, long value) {
        return hash * 0x9E3779B97F4A7C15L + value;
    }
}
