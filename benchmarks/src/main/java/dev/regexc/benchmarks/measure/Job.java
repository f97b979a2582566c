package dev.regexc.benchmarks.measure;

import dev.regexc.benchmarks.engine.Engine;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What a forked JVM is to do.
 *
 * @param matchers the folder of the generated matchers
 * @param turns for each JMH iteration, the index of the cell that it runs
 */
record Job(Engine engine, File matchers, List<Cell> cells, List<Integer> turns) implements Serializable {
    void write(Path file) throws IOException {
        try (var out = new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.writeObject(this);
        }
    }

    static Job read(Path file) throws IOException, ClassNotFoundException {
        try (var in = new ObjectInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            return (Job) in.readObject();
        }
    }
}
