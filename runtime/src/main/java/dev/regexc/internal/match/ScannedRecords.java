package dev.regexc.internal.match;

import dev.regexc.MatchScanner;
import dev.regexc.internal.Nullable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Spliterators;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * A record for each match of a scanner. Generated code reads a record from a text and indices into it, but a scanner
 * shows no text and its positions may not fit an int. So this copies each group whose indices are asked for to a text of
 * its own.
 *
 * @param <R> the record
 */
public final class ScannedRecords<R> extends Spliterators.AbstractSpliterator<R> implements MatchResult {
    private static final int NOT_COPIED = -1;

    private final MatchScanner scanner;
    private final BiFunction<MatchResult, CharSequence, R> converter;
    private final StringBuilder copies = new StringBuilder();
    private final int[] starts;

    private ScannedRecords(MatchScanner scanner, BiFunction<MatchResult, CharSequence, R> converter) {
        super(Long.MAX_VALUE, ORDERED | NONNULL);
        this.scanner = scanner;
        this.converter = converter;
        this.starts = new int[scanner.groupCount() + 1];
    }

    public static <R> Stream<R> stream(MatchScanner scanner, BiFunction<MatchResult, CharSequence, R> converter) {
        return StreamSupport.stream(new ScannedRecords<>(scanner, converter), false);
    }

    @Override
    public boolean tryAdvance(Consumer<? super R> action) {
        try {
            if (!scanner.find()) {
                return false;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        copies.setLength(0);
        Arrays.fill(starts, NOT_COPIED);
        action.accept(converter.apply(this, copies));
        return true;
    }

    @Override
    public int start(int group) {
        if (starts[group] == NOT_COPIED && scanner.start(group) >= 0) {
            starts[group] = copies.length();
            copies.append(scanner.group(group));
        }
        return starts[group];
    }

    @Override
    public int end(int group) {
        // An unset group starts and ends at -1, here as in the scanner.
        return start(group) + (int) (scanner.end(group) - scanner.start(group));
    }

    @Override
    @Nullable
    public String group(int group) {
        return scanner.group(group);
    }

    @Override
    public int start() {
        return start(0);
    }

    @Override
    public int end() {
        return end(0);
    }

    @Override
    public String group() {
        return scanner.group();
    }

    @Override
    public int groupCount() {
        return scanner.groupCount();
    }
}
