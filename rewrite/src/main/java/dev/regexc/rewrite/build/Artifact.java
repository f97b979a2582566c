package dev.regexc.rewrite.build;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * The coordinates of a jar.
 *
 * @param classifier empty if it has none
 */
record Artifact(String group, String name, String version, String classifier) {
    static final Artifact RUNTIME_FOR_JAVA_8 = own("regexc-runtime-java8");
    static final Artifact RUNTIME = own("regexc-runtime");
    static final Artifact COMPILER = own("regexc-compiler");
    static final Artifact PROCESSOR = own("regexc-processor");

    /** Its name, or for either runtime that of the main one. */
    String kind() {
        return equals(RUNTIME_FOR_JAVA_8) ? RUNTIME.name : name;
    }

    String xml() {
        return "<groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>".formatted(group, name, version);
    }

    @Override
    public String toString() {
        return group + ":" + name + ":" + version;
    }

    private static Artifact own(String name) {
        try (InputStream in = Objects.requireNonNull(Artifact.class.getResourceAsStream("version.txt"))) {
            return new Artifact("dev.regexc", name, new String(in.readAllBytes(), StandardCharsets.UTF_8).strip(), "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
