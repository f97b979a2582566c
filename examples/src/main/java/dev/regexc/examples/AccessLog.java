package dev.regexc.examples;

import dev.regexc.Regex;
import java.io.Reader;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A line of a web server's log in the Common or the Combined Log Format. The first may have a byte order mark. */
@Regex(
        value =
                "^\\uFEFF?(?<client>\\S+) \\S+ (?:-|(?<user>\\S+)) \\[(?<time>[^\\]\\r\\n]+)\\] "
                        + "\"(?<method>[A-Z]+) (?<path>\\S+)(?: HTTP/[\\d.]+)?\" (?<status>\\d{3}) (?:-|(?<bytes>\\d+))(?: .*)?$",
        flags = Pattern.MULTILINE,
        examples = "192.0.2.1 - - [21/Dec/2026:08:00:00 +0100] \"GET / HTTP/1.1\" 200 512",
        counterexamples = "192.0.2.1 GET /")
public interface AccessLog {
    /** Each component is filled from the group of its name. The build fails if one that may be unset is not Optional. */
    record Request(
            String client,
            Optional<String> user,
            Timestamp time,
            String method,
            String path,
            int status,
            Optional<Long> bytes) {}

    /** A type of our own can be a component because it has a static {@code parse}. */
    record Timestamp(OffsetDateTime value) {
        private static final DateTimeFormatter FORMAT = DateTimeFormatter.ofPattern(
                        "dd/MMM/uuuu:HH:mm:ss Z", Locale.ENGLISH)
                .withResolverStyle(ResolverStyle.STRICT);

        public static Timestamp parse(String text) {
            return new Timestamp(OffsetDateTime.parse(text, FORMAT));
        }
    }

    Optional<Request> parse(CharSequence line);

    /** The requests of a log of any size. {@link AccessLogReport} scans instead, to tell which lines are none. */
    Stream<Request> extractAll(Reader log);
}
