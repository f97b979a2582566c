package dev.regexc.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.regexc.ConversionException;
import dev.regexc.examples.AccessLog.Request;
import java.io.BufferedReader;
import java.io.FileReader;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;

/** Sums up an access log by day, by client and by failed request. */
public final class AccessLogReport {
    private static final AccessLog LOG = AccessLogMatcher.INSTANCE;
    private static final int ROWS = 10;

    private final Map<String, Long> days = new TreeMap<>();
    private final Map<String, Long> clients = new TreeMap<>();
    private final Map<String, Long> failures = new TreeMap<>();
    private long lines;
    private long requests;
    private long bytes;
    private String firstSkipped = "";

    public static void main(String[] args) {
        if (args.length != 1) {
            System.err.println("usage: AccessLogReport FILE");
            System.exit(2);
        }
        AccessLogReport report = new AccessLogReport();
        // Unlike Files.lines, a FileReader goes on past bytes that are not UTF-8, which logs often hold.
        try (BufferedReader in = new BufferedReader(new FileReader(args[0], UTF_8))) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                report.add(line);
            }
        } catch (IOException e) {
            System.err.println("cannot read " + e.getMessage());
            System.exit(1);
        }
        System.out.print(report.format());
    }

    void add(String line) {
        lines++;
        boolean byteOrderMark = lines == 1 && line.startsWith("\uFEFF");
        try {
            LOG.parse(byteOrderMark ? line.substring(1) : line)
                    .ifPresentOrElse(this::count, () -> skip("not in the Common or Combined Log Format"));
        } catch (ConversionException e) {
            skip(e.group() + " is \"" + e.text() + "\"");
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
        if (firstSkipped.isEmpty()) {
            firstSkipped = "line " + lines + ": " + reason;
        }
    }

    String format() {
        StringBuilder out = new StringBuilder(requests + " requests, " + bytes + " bytes\n");
        appendTop(out, "Busiest days", days);
        appendTop(out, "Busiest clients", clients);
        appendTop(out, "Failures", failures);
        if (lines > requests) {
            out.append("\nSkipped %d of %d lines, first %s\n".formatted(lines - requests, lines, firstSkipped));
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
