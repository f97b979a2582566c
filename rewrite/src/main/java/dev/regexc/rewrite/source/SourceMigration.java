package dev.regexc.rewrite.source;

import dev.regexc.rewrite.source.Finding.Outcome;
import dev.regexc.rewrite.source.Host.Lifted;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.PathUtils;
import org.openrewrite.java.tree.J;

/** The changes to all the Java sources of a project, and the account of them. */
public final class SourceMigration {
    /**
     * A source that will depend on regexc.
     *
     * @param hasPatterns whether it needs the processor too
     * @param needsCompiler whether it compiles patterns at run time
     * @param changesApi whether one of its public or protected members will have one of regexc's types
     */
    public record Change(J.CompilationUnit source, boolean hasPatterns, boolean needsCompiler, boolean changesApi) {}

    static final String NOT_LINEAR = "It is not linear";

    private final Analysis analysis;
    private final Edits edits;
    private final ImportOrder order;
    private final int width;
    private final Map<UUID, J.CompilationUnit> changed = new LinkedHashMap<>();
    private final Map<UUID, Map<UUID, Integer>> lines = new HashMap<>();

    /**
     * Works out the changes.
     *
     * @param units the sources that can be edited
     * @param foreign the text of each other source that can use a member of a Java class
     * @param unfit why a source must not depend on regexc
     * @param mayUseCompiler whether the build can have {@code RegexCompiler}
     * @param isApplication whether all the callers of the code are among these sources
     */
    public SourceMigration(
            List<J.CompilationUnit> units,
            Map<Path, String> foreign,
            Function<J.CompilationUnit, Optional<String>> unfit,
            boolean mayUseCompiler,
            boolean isApplication) {
        CodeBase codeBase = new CodeBase(units, foreign);
        analysis = new Analysis(units, codeBase, unfit, mayUseCompiler, isApplication);
        edits = new Edits(codeBase, analysis);
        order = ImportOrder.of(units);
        width = Layout.widthOf(units);
        for (J.CompilationUnit unit : units) {
            SourceEditor.edit(unit, edits, order, width).ifPresent(edited -> changed.put(unit.getId(), edited));
        }
    }

    /** {@return the sources that will depend on regexc} */
    public List<Change> changes() {
        Set<Path> withPatterns = pathsOf(analysis.moved().stream().map(Candidate::at));
        Set<Path> withCompiler = pathsOf(analysis.atRunTime().stream());
        Set<Path> withApi = pathsOf(analysis.overruled(Reason.PUBLIC).stream().map(Obstacle::at));
        return changed.values().stream()
                .map(unit -> new Change(
                        unit,
                        withPatterns.contains(unit.getSourcePath()),
                        withCompiler.contains(unit.getSourcePath()),
                        withApi.contains(unit.getSourcePath())))
                .toList();
    }

    /** {@return the sources with a class whose serial form changes} */
    public Set<Path> withNewSerialForms() {
        return pathsOf(analysis.overruled(Reason.SERIALIZED).stream().map(Obstacle::at));
    }

    /** {@return how many of the patterns that are left would move if this were an application} */
    public long movableInApplication() {
        return analysis.candidates().stream()
                        .filter(analysis::movesInApplication)
                        .count()
                - analysis.moved().size();
    }

    private static Set<Path> pathsOf(Stream<Cursor> trees) {
        return trees.map(Cursors::path).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Edits a source, which another recipe may have changed since it was analysed. */
    public J.CompilationUnit edit(J.CompilationUnit unit) {
        return changed.containsKey(unit.getId())
                ? SourceEditor.edit(unit, edits, order, width).orElse(unit)
                : unit;
    }

    /** {@return what becomes of each pattern, by file and line} */
    public List<Finding> findings() {
        return Stream.of(
                        analysis.candidates().stream()
                                .map(candidate -> finding(candidate)
                                        .with(candidate.isTestInput() ? Optional.empty() : analysis.hazard(candidate))),
                        analysis.strays().stream()
                                .map(stray -> left(stray.at(), stray.text(), stray.obstacle())
                                        .with(analysis.hazard(stray))),
                        analysis.atRunTime().stream()
                                .map(at -> finding(at, Outcome.AT_RUN_TIME, "", "RegexCompiler compiles it", null)),
                        analysis.notConstant().stream()
                                .map(origin -> finding(
                                        origin.at(), Outcome.NOT_CONSTANT, "", "the pattern is not constant", null)))
                .flatMap(Function.identity())
                .sorted(Comparator.comparing(Finding::file).thenComparing(Finding::line))
                .toList();
    }

    private Finding finding(Candidate candidate) {
        String pattern = Literals.quote(candidate.text(), '"');
        Optional<Obstacle> obstacle = analysis.obstacle(candidate);
        if (obstacle.isEmpty()) {
            String note = analysis.needsBacktracking(candidate)
                    ? ", with allowBacktracking = true so that the patterns that it meets can move. " + NOT_LINEAR
                    : "";
            return finding(candidate.at(), Outcome.MOVED, pattern, constant(candidate) + note, null);
        }
        if (candidate.isTestInput()) {
            return finding(
                    candidate.at(),
                    Outcome.TEST_INPUT,
                    pattern,
                    "a test gives it to code that compiles patterns at run time",
                    null);
        }
        return candidate.isPlainSplit()
                ? finding(candidate.at(), Outcome.PLAIN_SPLIT, pattern, "String.split needs no regex for it", null)
                : left(candidate.at(), candidate.text(), obstacle.get());
    }

    private Finding left(Cursor at, String text, Obstacle obstacle) {
        Path path = Cursors.path(obstacle.at());
        int line = line(obstacle.at());
        String where =
                path.equals(Cursors.path(at)) && line == line(at) ? "" : " (%s:%d)".formatted(path.getFileName(), line);
        return finding(at, Outcome.LEFT, Literals.quote(text, '"'), obstacle.detail() + where, obstacle.reason());
    }

    private Finding finding(Cursor at, Outcome outcome, String pattern, String detail, @Nullable Reason reason) {
        return new Finding(
                PathUtils.separatorsToUnix(Cursors.path(at).toString()),
                line(at),
                outcome,
                pattern,
                detail,
                reason,
                "",
                0);
    }

    private String constant(Candidate candidate) {
        return edits.lifted(candidate.tree())
                .map(Lifted::reference)
                .orElseGet(() -> candidate
                        .origin()
                        .variable()
                        .orElseThrow()
                        .<J.VariableDeclarations.NamedVariable>getValue()
                        .getSimpleName());
    }

    /** The line of a tree after the edits, or of the constant that replaced it, or else of what is around it. */
    private int line(Cursor at) {
        J.CompilationUnit unit = Cursors.unit(at);
        Map<UUID, Integer> known =
                lines.computeIfAbsent(unit.getId(), id -> LineNumbers.of(changed.getOrDefault(id, unit)));
        J tree = at.getValue();
        return Optional.ofNullable(known.get(LineNumbers.idOf(tree)))
                .or(() -> edits.lifted(tree).map(constant -> known.get(constant.id())))
                .orElseGet(() -> line(at.getParentTreeCursor()));
    }
}
