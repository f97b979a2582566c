package dev.regexc.rewrite.gradle;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.regexc.rewrite.MoveApplicationToRegexc;
import dev.regexc.rewrite.MoveToRegexc;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.openrewrite.InMemoryExecutionContext;
import org.openrewrite.Recipe;
import org.openrewrite.Result;
import org.openrewrite.SourceFile;
import org.openrewrite.internal.InMemoryLargeSourceSet;

/** The program behind the tasks of {@code regexc.init.gradle}. It runs in the root folder of the build. */
public final class GradleMove {
    private static final Path PATCH = Path.of("build", "rewrite", "rewrite.patch");

    private GradleMove() {}

    /**
     * Runs a recipe, and writes its changes.
     *
     * @param args {@code application} or {@code library}; {@code run} or {@code dryRun}; the JSON file that describes the
     *     settings; and one for each project
     * @throws IOException if a file cannot be read or written
     */
    public static void main(String[] args) throws IOException {
        ObjectMapper json = new ObjectMapper();
        List<ProjectModel> models = new ArrayList<>();
        for (int i = 2; i < args.length; i++) {
            models.add(json.readValue(Path.of(args[i]).toFile(), ProjectModel.class));
        }
        Path root = Path.of("").toAbsolutePath();
        // A file that cannot be parsed is listed in the report.
        List<SourceFile> files = GradleSources.read(
                root, models.get(0), models.subList(1, models.size()), new InMemoryExecutionContext());
        Recipe recipe = args[0].equals("application") ? new MoveApplicationToRegexc() : new MoveToRegexc();
        List<Throwable> failures = new ArrayList<>();
        List<Result> results = recipe.run(
                        new InMemoryLargeSourceSet(files), new InMemoryExecutionContext(failures::add))
                .getChangeset()
                .getAllResults();
        if (!failures.isEmpty()) {
            throw new IllegalStateException(
                    "The recipe failed, and has changed no file. This is a bug in regexc.", failures.get(0));
        }
        if (args[1].equals("dryRun")) {
            write(
                    PATCH,
                    results.stream()
                            .map(Result::diff)
                            .collect(Collectors.joining())
                            .getBytes(StandardCharsets.UTF_8));
            System.out.println("No file was changed. The edits are in " + PATCH + ".");
            return;
        }
        for (Result result : results) {
            SourceFile after = Objects.requireNonNull(result.getAfter());
            write(after.getSourcePath(), after.printAllAsBytes());
        }
    }

    private static void write(Path file, byte[] content) throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        Files.write(file, content);
    }
}
