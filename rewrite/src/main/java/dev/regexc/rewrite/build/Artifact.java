package dev.regexc.rewrite.build;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The coordinates of a jar. */
record Artifact(String group, String name, String version) {
    static final Artifact RUNTIME = new Artifact("dev.regexc", "regexc-runtime", ownVersion());
    static final Artifact PROCESSOR = new Artifact("dev.regexc", "regexc-processor", ownVersion());

    String xml() {
        return "<groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>".formatted(group, name, version);
    }

    @Override
    public String toString() {
        return group + ":" + name + ":" + version;
    }

    private static String ownVersion() {
        try (InputStream in = Objects.requireNonNull(Artifact.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
