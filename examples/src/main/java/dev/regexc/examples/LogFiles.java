package dev.regexc.examples;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.regexc.Regex;
import dev.regexc.RegexMatcher;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.List;

/** Opens a log in UTF-8, UTF-16 or UTF-32. Windows PowerShell writes UTF-16 when its output is sent to a file. */
final class LogFiles {
    private static final List<Charset> WIDE =
            List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);
    private static final int HEAD = 8;

    /** A log starts with ASCII, perhaps after a byte order mark. In the wrong encoding it reads as something else. */
    @Regex("\\x{FEFF}?[\\s -~]")
    private static final RegexMatcher LOG_START = LogFilesRegexes.LOG_START;

    private LogFiles() {}

    /** Unlike {@code Files.newBufferedReader}, the reader goes on past bytes that are not valid, which logs often hold. */
    static BufferedReader open(String file) throws IOException {
        InputStream in = new BufferedInputStream(new FileInputStream(file));
        in.mark(HEAD);
        byte[] head = in.readNBytes(HEAD);
        in.reset();
        Charset charset = WIDE.stream()
                .filter(wide -> LOG_START.lookingAt(new String(head, wide)))
                .findFirst()
                .orElse(UTF_8);
        return new BufferedReader(new InputStreamReader(in, charset));
    }
}
