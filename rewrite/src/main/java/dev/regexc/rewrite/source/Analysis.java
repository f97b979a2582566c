package dev.regexc.rewrite.source;

import static dev.regexc.rewrite.source.FlowGraph.place;

import dev.regexc.processor.check.PatternCheck;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openrewrite.Cursor;
import org.openrewrite.Tree;
import org.openrewrite.java.tree.J;

/** Decides which patterns move, and so which trees change their type. */
final class Analysis {
    private record Spelled(String text, int flags) {}

    private final CodeBase codeBase;
    private final FlowGraph graph;
    private final List<Origin> origins;
    private final Map<Origin, Candidate> candidates = new HashMap<>();
    private final Map<Spelled, Optional<String>> objections = new HashMap<>();
    private final Set<String> keyed = new HashSet<>();
    private final Set<String> moving = new HashSet<>();

    /** @param unfit why a file must not depend on regexc */
    Analysis(List<J.CompilationUnit> units, CodeBase codeBase, Function<J.CompilationUnit, Optional<String>> unfit) {
        this.codeBase = codeBase;
        Flows flows = new Flows();
        CallScanner calls = new CallScanner(flows);
        FlowScanner scanner = new FlowScanner(flows, calls, new Exposure(codeBase));
        for (J.CompilationUnit unit : units) {
            unfit.apply(unit).ifPresent(reason -> blockAll(unit, reason, flows));
            scanner.visit(unit, 0);
        }
        graph = flows.finish();
        origins = calls.origins();
        scanner.keyed().forEach(place -> keyed.add(graph.find(place)));

        ConstantFolder folder = new ConstantFolder(codeBase);
        origins.forEach(origin -> examine(origin, folder));
        // Compiling costs most, so it is the last test.
        origins.stream().filter(origin -> obstacle(origin).isEmpty()).forEach(this::compile);
        origins.stream()
                .filter(origin -> obstacle(origin).isEmpty())
                .forEach(origin -> moving.add(graph.find(place(origin.call()))));
    }

    List<Origin> origins() {
        return origins;
    }

    Optional<Candidate> candidate(Origin origin) {
        return Optional.ofNullable(candidates.get(origin));
    }

    List<Candidate> moved() {
        return origins.stream()
                .filter(origin -> moves(origin.call()))
                .flatMap(origin -> candidate(origin).stream())
                .toList();
    }

    /** The obstacle that is nearest to a pattern: around it, or else in its file. */
    Optional<Obstacle> obstacle(Origin origin) {
        Path file = Cursors.path(origin.at());
        return graph.obstacles(place(origin.call())).stream()
                .min(Comparator.comparing(
                                (Obstacle obstacle) -> !origin.at().isScopeInPath(Cursors.tree(obstacle.at())))
                        .thenComparing(obstacle -> !Cursors.path(obstacle.at()).equals(file)));
    }

    boolean moves(Tree tree) {
        return moving.contains(graph.find(place(tree)));
    }

    /** Whether a pattern must stay an object of its own, because a set or a map tells it from its equals. */
    boolean hasIdentity(Origin origin) {
        return keyed.contains(graph.find(place(origin.call())));
    }

    private static void blockAll(J.CompilationUnit unit, String reason, Flows flows) {
        new CodeVisitor() {
            @Override
            void inspect(J tree) {
                if (tree instanceof J.MethodInvocation
                        || tree instanceof J.MemberReference
                        || tree instanceof J.VariableDeclarations
                        || tree instanceof J.MethodDeclaration) {
                    flows.block(place(tree), reason, getCursor());
                }
            }
        }.visit(unit, 0);
    }

    private void examine(Origin origin, ConstantFolder folder) {
        Optional<Candidate> candidate = Candidate.of(origin, folder);
        if (candidate.isEmpty()) {
            block(origin, "it meets a pattern that is not constant");
            return;
        }
        candidates.put(origin, candidate.get());
        Optional<Cursor> host = Cursors.memberClass(origin.at());
        if (candidate.get().isPlainSplit()) {
            block(origin, "String.split needs no regex for it");
        } else if (host.isEmpty() || Exposure.isInterface(host.get().getValue())) {
            block(origin, "a constant in an interface would be public");
        } else if (codeBase.findClass(Host.qualifiedNameOfGenerated(host.get())).isPresent()) {
            block(origin, "there is a class " + Host.qualifiedNameOfGenerated(host.get()) + " already");
        } else if (hasIdentity(origin) && !ClassInitialization.runsOnce(origin.at())) {
            block(origin, "each of its copies is a key of its own");
        }
    }

    private void compile(Origin origin) {
        candidate(origin)
                .flatMap(candidate -> objections.computeIfAbsent(
                        new Spelled(candidate.text(), candidate.flagBits()), Analysis::objection))
                .ifPresent(reason -> block(origin, reason));
    }

    private static Optional<String> objection(Spelled pattern) {
        PatternCheck check = PatternCheck.of(pattern.text(), pattern.flags());
        return Stream.concat(
                        check.errors().stream().map("regexc refuses it: "::concat),
                        check.warnings().stream().map("regexc warns: "::concat))
                .flatMap(String::lines)
                .findFirst();
    }

    private void block(Origin origin, String reason) {
        graph.block(place(origin.call()), new Obstacle(reason, origin.at()));
    }
}
