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
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.openrewrite.Cursor;
import org.openrewrite.PathUtils;
import org.openrewrite.java.tree.J;

/** The changes to all the Java sources of a project, and the account of them. */
public final class SourceMigration {
    private final Analysis analysis;
    private final Edits edits;
    private final ImportOrder order;
    private final Map<UUID, J.CompilationUnit> changed = new LinkedHashMap<>();
    private final Map<UUID, Map<UUID, Integer>> lines = new HashMap<>();

    /**
     * Works out the changes.
     *
     * @param units the sources that can be edited
     * @param foreign the text of each other source that can use a member of a Java class
     * @param unfit why a source must not depend on regexc
     */
    public SourceMigration(
            List<J.CompilationUnit> units,
            Map<Path, String> foreign,
            Function<J.CompilationUnit, Optional<String>> unfit) {
        CodeBase codeBase = new CodeBase(units, foreign);
        analysis = new Analysis(units, codeBase, unfit);
        edits = new Edits(codeBase, analysis);
        order = ImportOrder.of(units);
        units.stream()
                .filter(this::changes)
                .forEach(unit -> changed.put(unit.getId(), SourceEditor.edit(unit, edits, order)));
    }

    /** {@return the sources that will depend on regexc} */
    public List<J.CompilationUnit> changedSources() {
        return List.copyOf(changed.values());
    }

    /** Edits a source, which another recipe may have changed since it was analysed. */
    public J.CompilationUnit edit(J.CompilationUnit unit) {
        return changed.containsKey(unit.getId()) ? SourceEditor.edit(unit, edits, order) : unit;
    }

    /** {@return what becomes of each pattern, by file and line} */
    public List<Finding> findings() {
        return analysis.origins().stream()
                .map(this::finding)
                .sorted(Comparator.comparing(Finding::file).thenComparing(Finding::line))
                .toList();
    }

    private boolean changes(J.CompilationUnit unit) {
        AtomicBoolean found = new AtomicBoolean();
        new CodeVisitor() {
            @Override
            void inspect(J tree) {
                found.compareAndSet(false, analysis.moves(tree));
            }
        }.visit(unit, 0);
        return found.get();
    }

    private Finding finding(Origin origin) {
        String file = PathUtils.separatorsToUnix(Cursors.path(origin.at()).toString());
        int line = line(origin.at());
        Optional<Candidate> candidate = analysis.candidate(origin);
        if (candidate.isEmpty()) {
            return new Finding(file, line, Outcome.NOT_CONSTANT, "", "the pattern or its flags are not constant");
        }
        String pattern = Literals.quote(candidate.get().text(), '"');
        if (candidate.get().isPlainSplit()) {
            return new Finding(file, line, Outcome.PLAIN_SPLIT, pattern, "String.split needs no regex for it");
        }
        return analysis.obstacle(origin)
                .map(obstacle -> new Finding(file, line, Outcome.LEFT, pattern, explain(obstacle, origin)))
                .orElseGet(() -> new Finding(file, line, Outcome.MOVED, pattern, constant(origin)));
    }

    private String constant(Origin origin) {
        return edits.lifted(origin.call())
                .map(Lifted::reference)
                .orElseGet(() -> origin.variable()
                        .orElseThrow()
                        .<J.VariableDeclarations.NamedVariable>getValue()
                        .getSimpleName());
    }

    private String explain(Obstacle obstacle, Origin origin) {
        Path path = Cursors.path(obstacle.at());
        int line = line(obstacle.at());
        return path.equals(Cursors.path(origin.at())) && line == line(origin.at())
                ? obstacle.reason()
                : "%s (%s:%d)".formatted(obstacle.reason(), path.getFileName(), line);
    }

    /** The line of a tree after the edits, or of the constant that replaced it, or else of what is around it. */
    private int line(Cursor at) {
        J.CompilationUnit unit = Cursors.unit(at);
        Map<UUID, Integer> known =
                lines.computeIfAbsent(unit.getId(), id -> LineNumbers.of(changed.getOrDefault(id, unit)));
        J tree = at.getValue();
        return Optional.ofNullable(known.get((tree instanceof J.MethodInvocation call ? call.getName() : tree).getId()))
                .or(() -> edits.lifted(tree).map(constant -> known.get(constant.id())))
                .orElseGet(() -> line(at.getParentTreeCursor()));
    }
}
