package dev.regexc.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SshLogTest {
    private static final String PREFIX = "Dec 21 08:00:00 gate sshd[7]: ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Server listening on :: port 22.                                       | started  on port 22
            Accepted publickey for git from 2001:db8::5 port 4022 ssh2: ED25519   | login    git from 2001:db8:0:0:0:0:0:5 by PUBLICKEY
            Failed password for root from 192.0.2.9 port 4023 ssh2                | refused  root from 192.0.2.9
            Failed password for invalid user admin from 192.0.2.9 port 4024 ssh2  | unknown  admin from 192.0.2.9
            Failed none for invalid user a from 192.0.2.1 port 1 from 192.0.2.9 port 2 ssh2 | unknown  a from 192.0.2.1 port 1 from 192.0.2.9
            """)
    void classifiesALine(String message, String expected) {
        assertEquals(expected, SshLog.classify(PREFIX + message));
    }

    @Test
    void keepsALineThatFitsNoCaseOrCannotBeConverted() {
        assertEquals("other    -- Boot 1 --", SshLog.classify("-- Boot 1 --"));
        String line = PREFIX + "Failed password for root from 192.0.2.999 port 1 ssh2";
        assertEquals("garbled  client in " + line, SshLog.classify(line));
    }
}
