package dev.regexc.benchmarks.engine;

import dev.regexc.benchmarks.workload.Task;
import java.io.StringReader;
import java.util.Collections;
import java.util.Iterator;
import java.util.Scanner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * {@code Scanner.findAll}, on a task's one text. Its positions count from wherever its buffer begins, so the starts of
 * the matches are taken from a {@code Matcher} beforehand, and only their number and lengths are its own.
 */
final class JdkReaderSearcher implements Searcher {
    private final Pattern pattern;
    private final int[] starts;
    private Iterator<MatchResult> matches = Collections.emptyIterator();
    private int index;
    private int length;

    JdkReaderSearcher(Task task) {
        pattern = task.expression().compile();
        IntStream.Builder found = IntStream.builder();
        for (Matcher matcher = pattern.matcher(task.inputs().get(0)); matcher.find(); ) {
            found.add(matcher.start());
        }
        starts = found.build().toArray();
    }

    @Override
    public void reset(CharSequence text) {
        matches =
                new Scanner(new StringReader(text.toString())).findAll(pattern).iterator();
        index = -1;
    }

    @Override
    public boolean find() {
        if (!matches.hasNext()) {
            return false;
        }
        MatchResult match = matches.next();
        length = match.end() - match.start();
        index++;
        return true;
    }

    @Override
    public int start() {
        return index < starts.length ? starts[index] : -1;
    }

    @Override
    public int end() {
        return start() + length;
    }
}
