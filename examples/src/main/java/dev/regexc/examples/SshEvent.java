package dev.regexc.examples;

import dev.regexc.Regex;
import dev.regexc.RegexCases;
import java.net.InetAddress;

/** What a line of an SSH server's log tells. The first case that matches the whole line wins. */
@RegexCases
public sealed interface SshEvent {
    /** The time and the host, then the server's name and process. */
    String PREFIX = "[\\w:.+ -]+ sshd(?:-session)?\\[\\d+\\]: ";

    String FROM = " from (?<client>[\\da-f.:]+) port \\d+";

    enum Method {
        PASSWORD,
        PUBLICKEY
    }

    @Regex(
            value = PREFIX + "Accepted (?<method>password|publickey) for (?<user>\\S+)" + FROM + ".*",
            examples = "Dec 21 08:00:00 gate sshd[7]: Accepted password for backup from 192.0.2.1 port 50000 ssh2")
    record Login(String user, Method method, InetAddress client) implements SshEvent {}

    /** The client chooses the name, which may hold spaces and even " from". So the address is the last one. */
    @Regex(PREFIX + "Failed \\S+ for invalid user (?<user>.*)" + FROM + " ssh2")
    record UnknownUser(String user, InetAddress client) implements SshEvent {}

    @Regex(PREFIX + "Failed \\S+ for (?<user>\\S+)" + FROM + " ssh2")
    record Refused(String user, InetAddress client) implements SshEvent {}

    /** Without named groups, groups and components pair up in order. */
    @Regex(PREFIX + "Server listening on (\\S+) port (\\d+)\\.")
    record Listening(String address, int port) implements SshEvent {}
}
