package dev.regexc.benchmarks.driver;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** One call of one pattern, on each of some texts. */
@SuppressWarnings("EnumOrdinal") // A file of probes is written and read within one run.
public final class Probe {
    final int pattern;
    final Call call;
    final String[] texts;
    private final int from;
    private final int to;
    private final int repeats;

    public Probe(int pattern, Call call, List<String> texts) {
        this(pattern, call, texts, 0, 0, 1);
    }

    /** A probe in whose texts a stretch is repeated. The long texts exist only while it runs. */
    public Probe(int pattern, Call call, List<String> texts, int from, int to, int repeats) {
        this.pattern = pattern;
        this.call = call;
        this.texts = texts.toArray(new String[0]);
        this.from = from;
        this.to = to;
        this.repeats = repeats;
    }

    public int pattern() {
        return pattern;
    }

    public Call call() {
        return call;
    }

    public int textCount() {
        return texts.length;
    }

    public String text(int index) {
        String text = texts[index];
        return repeats == 1
                ? text
                : text.substring(0, from)
                        .concat(text.substring(from, to).repeat(repeats))
                        .concat(text.substring(to));
    }

    /** The first text, without the repeats. */
    public String sample() {
        return texts[0];
    }

    /** The texts at their full length. */
    String[] expand() {
        String[] expanded = new String[texts.length];
        for (int i = 0; i < texts.length; i++) {
            expanded[i] = text(i);
        }
        return expanded;
    }

    public static void write(List<Probe> probes, String file) throws IOException {
        try (var out = new DataOutputStream(new BufferedOutputStream(new FileOutputStream(file)))) {
            out.writeInt(probes.size());
            for (Probe probe : probes) {
                out.writeInt(probe.pattern);
                out.writeInt(probe.call.ordinal());
                out.writeInt(probe.from);
                out.writeInt(probe.to);
                out.writeInt(probe.repeats);
                out.writeInt(probe.texts.length);
                for (String text : probe.texts) {
                    ByteBuffer bytes = ByteBuffer.allocate(2 * text.length());
                    bytes.asCharBuffer().put(text);
                    out.writeInt(text.length());
                    out.write(bytes.array());
                }
            }
        }
    }

    static Probe[] read(String file) throws IOException {
        try (var in = new DataInputStream(new BufferedInputStream(new FileInputStream(file)))) {
            Probe[] probes = new Probe[in.readInt()];
            for (int i = 0; i < probes.length; i++) {
                int pattern = in.readInt();
                Call call = Call.values()[in.readInt()];
                int from = in.readInt();
                int to = in.readInt();
                int repeats = in.readInt();
                String[] texts = new String[in.readInt()];
                for (int t = 0; t < texts.length; t++) {
                    texts[t] = ByteBuffer.wrap(in.readNBytes(2 * in.readInt()))
                            .asCharBuffer()
                            .toString();
                }
                probes[i] = new Probe(pattern, call, List.of(texts), from, to, repeats);
            }
            return probes;
        }
    }
}
