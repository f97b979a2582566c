package dev.regexc.examples;

import dev.regexc.ConversionException;
import dev.regexc.MatchScanner;
import dev.regexc.examples.AccessLog.Request;
import java.io.IOException;
import java.io.LineNumberReader;
import java.io.Reader;
import java.util.Map;
import java.util.TreeMap;

/** Sums up an access log of any size by day, by client and by failed request. */
public final class AccessLogReport {
    private static final AccessLogMatcher LOG = AccessLogMatcher.INSTANCE;
    private static final int ROWS = 10;

    private final Map<String, Long> days = new TreeMap<>();
    private final Map<String, Long> clients = new TreeMap<>();
    private final Map<String, Long> failures = new TreeMap<>();
    private long lines;
    private long skipped;
    private long requests;
    private long bytes;
    private String firstSkipped = "";

    public static void main(String[] args) {
        if (args.length != 1) {
            System.err.println("usage: AccessLogReport FILE");
            System.exit(2);
        }
        AccessLogReport report = new AccessLogReport();
        try (Reader in = LogFiles.open(args[0])) {
            report.read(in);
        } catch (IOException e) {
            System.err.println("cannot read " + e.getMessage());
            System.exit(1);
        }
        System.out.print(report.format());
    }

    void read(Reader log) throws IOException {
        LineNumberReader in = new LineNumberReader(log);
        for (MatchScanner found = LOG.scan(in); found.find(); ) {
            skipThrough(found.line() - 1);
            lines = found.line();
            try {
                LOG.parse(found.group()).ifPresent(this::count);
            } catch (ConversionException e) {
                skip(e.group() + " is \"" + e.text() + "\"");
            }
        }
        skipThrough(in.getLineNumber());
    }

    private void skipThrough(long line) {
        while (lines < line) {
            lines++;
            skip("not in the Common or Combined Log Format");
        }
    }

    private void count(Request request) {
        requests++;
        bytes += request.bytes().orElse(0L);
        days.merge(request.time().value().toLocalDate().toString(), 1L, Long::sum);
        clients.merge(request.client(), 1L, Long::sum);
        if (request.status() >= 400) {
            failures.merge(request.status() + " " + request.path(), 1L, Long::sum);
        }
    }

    private void skip(String reason) {
        if (skipped++ == 0) {
            firstSkipped = "line " + lines + ": " + reason;
        }
    }

    String format() {
        StringBuilder out = new StringBuilder(requests + " requests, " + bytes + " bytes\n");
        appendTop(out, "Busiest days", days);
        appendTop(out, "Busiest clients", clients);
        appendTop(out, "Failures", failures);
        if (skipped > 0) {
            out.append("\nSkipped %d of %d lines, first %s\n".formatted(skipped, lines, firstSkipped));
        }
        return out.toString();
    }

    private static void appendTop(StringBuilder out, String title, Map<String, Long> counts) {
        if (!counts.isEmpty()) {
            out.append('\n').append(title).append('\n');
        }
        counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(ROWS)
                .forEach(row -> out.append("%7d  %s\n".formatted(row.getValue(), row.getKey())));
    }
}
