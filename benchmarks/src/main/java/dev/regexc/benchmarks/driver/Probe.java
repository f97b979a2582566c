package dev.regexc.benchmarks.driver;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One operation of one pattern, on each of some texts.
 *
 * @param repeats if it is positive, there is one long text: the first part, the second so many times, and the third
 */
@SuppressWarnings("EnumOrdinal") // A file of probes is written and read within one run.
public record Probe(int pattern, Operation operation, List<String> parts, int repeats) {
    public List<String> texts() {
        return repeats == 0
                ? parts
                : List.of(String.join("", parts.get(0), parts.get(1).repeat(repeats), parts.get(2)));
    }

    public static void write(List<Probe> probes, Path file) throws IOException {
        try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.writeInt(probes.size());
            for (Probe probe : probes) {
                out.writeInt(probe.parts.size());
                for (String part : probe.parts) {
                    out.writeInt(part.length());
                    out.writeChars(part);
                }
                out.writeInt(probe.pattern);
                out.writeInt(probe.operation.ordinal());
                out.writeInt(probe.repeats);
            }
        }
    }

    static Probe[] read(String file) throws IOException {
        try (var in = new DataInputStream(new BufferedInputStream(new FileInputStream(file)))) {
            Probe[] probes = new Probe[in.readInt()];
            for (int i = 0; i < probes.length; i++) {
                List<String> parts = new ArrayList<>();
                for (int left = in.readInt(); left > 0; left--) {
                    ByteBuffer bytes = ByteBuffer.wrap(in.readNBytes(2 * in.readInt()));
                    parts.add(bytes.asCharBuffer().toString());
                }
                probes[i] = new Probe(in.readInt(), Operation.values()[in.readInt()], parts, in.readInt());
            }
            return probes;
        }
    }
}
