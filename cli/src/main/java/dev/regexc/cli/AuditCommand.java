package dev.regexc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.regexc.cli.audit.Audit;
import dev.regexc.cli.audit.Baseline;
import dev.regexc.cli.audit.JsonReport;
import dev.regexc.cli.audit.SarifReport;
import dev.regexc.cli.audit.TextReport;
import dev.regexc.cli.bytecode.PatternFinder;
import dev.regexc.cli.bytecode.PatternFinder.Inventory;
import dev.regexc.cli.text.Quoted;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "audit",
        description = "Finds the patterns in compiled code on which java.util.regex can hang or overflow its stack.")
final class AuditCommand implements Callable<Integer> {
    /** The exit status if {@code --fail-below} applies. */
    private static final int HAZARD = 3;

    private static final long PROGRESS_NANOS = TimeUnit.SECONDS.toNanos(3);

    enum Format {
        TEXT,
        JSON,
        SARIF
    }

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (default), json with one object a line, or sarif.")
    private Format format = Format.TEXT;

    @Option(
            names = "--fail-below",
            paramLabel = "CHARS",
            description = "Exit with 3 if a finding needs fewer chars than this.")
    private long failBelow;

    @Option(
            names = "--baseline",
            paramLabel = "FILE",
            description = "Leave out the findings of an earlier JSON report, even if their lines have moved.")
    private @Nullable Path baseline;

    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "Folders of classes, jars and wars. Nested jars are read too.")
    private List<Path> paths = List.of();

    private final Terminal terminal;
    private final AtomicLong lastWord = new AtomicLong(System.nanoTime());

    AuditCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, UsageException {
        if (failBelow < 0) {
            throw new UsageException("--fail-below must not be negative\nGive a length in chars, such as 10000.");
        }
        for (Path path : paths) {
            requireExists(path, "Name a jar, or a folder of classes such as target/classes.");
        }
        Baseline known = baseline == null ? new Baseline() : read(baseline);
        Inventory inventory =
                PatternFinder.read(paths, warning -> terminal.err().println("warning: " + Quoted.visible(warning)));
        if (inventory.classes() == 0) {
            throw new UsageException(
                    "found no class to audit\nBuild the project first, and name its jar or its folder of classes.");
        }
        Audit audit = Audit.of(inventory, known, this::showProgress);
        switch (format) {
            case TEXT -> TextReport.write(audit, terminal.out());
            case JSON -> JsonReport.write(audit, terminal.out());
            case SARIF -> SarifReport.write(audit, Main.version(), Path.of(""), terminal.out());
        }
        if (format != Format.TEXT) {
            terminal.err().println(audit.summary());
        }
        return audit.findings().stream().anyMatch(finding -> finding.hazard().chars() < failBelow)
                ? HAZARD
                : ExitCode.OK;
    }

    private static void requireExists(Path path, String advice) throws UsageException {
        if (!Files.exists(path)) {
            throw new UsageException("there is no file " + Quoted.of(path.toString()) + "\n" + advice);
        }
    }

    private static Baseline read(Path file) throws IOException, UsageException {
        String advice = "Write a baseline with: regexc audit --format json PATH > FILE";
        requireExists(file, advice);
        Baseline known = new Baseline();
        int number = 0;
        try (InputStream in = Files.newInputStream(file)) {
            InputLines lines = new InputLines(in, UTF_8, null);
            for (Optional<String> line = lines.next(); line.isPresent(); line = lines.next()) {
                number++;
                line.filter(text -> !text.isBlank()).ifPresent(known::add);
            }
        } catch (IllegalArgumentException e) {
            throw new UsageException(
                    "line " + number + " of " + Quoted.of(file.toString()) + " is no finding\n" + advice);
        }
        return known;
    }

    private void showProgress(int done, int all) {
        long last = lastWord.get();
        long now = System.nanoTime();
        if (now - last > PROGRESS_NANOS && lastWord.compareAndSet(last, now)) {
            terminal.err().printf(Locale.ROOT, "Tried %,d of %,d patterns.%n", done, all);
            terminal.err().flush();
        }
    }
}
