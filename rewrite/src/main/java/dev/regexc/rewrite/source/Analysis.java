package dev.regexc.rewrite.source;

import static dev.regexc.rewrite.source.FlowGraph.place;

import dev.regexc.compiler.hazard.Call;
import dev.regexc.compiler.hazard.Hazard;
import dev.regexc.rewrite.source.ConstantFolder.Folded;
import dev.regexc.rewrite.source.Strays.Stray;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openrewrite.Cursor;
import org.openrewrite.Tree;
import org.openrewrite.java.tree.J;

/** Decides which patterns move, and so which trees change their type. */
final class Analysis {
    private final CodeBase codeBase;
    private final boolean isApplication;
    private final Flows flows;
    private final TextTracer tracer;
    private final FlowGraph graph;
    private final Map<UUID, Candidate> candidates = new LinkedHashMap<>();
    private final List<Origin> notConstant = new ArrayList<>();
    private final List<Stray> strays;
    private final Verdicts verdicts = new Verdicts();
    private final Map<String, Set<Call>> callsOfSet = new HashMap<>();
    private final Set<String> keyed = new HashSet<>();

    /** The patterns of each set of places that moves. */
    private final Map<String, List<Candidate>> moving;

    /**
     * @param unfit why a file must not depend on regexc
     * @param mayUseCompiler whether the build can have {@code RegexCompiler}
     * @param isApplication whether all the callers of the code are among the units
     */
    Analysis(
            List<J.CompilationUnit> units,
            CodeBase codeBase,
            Function<J.CompilationUnit, Optional<String>> unfit,
            boolean mayUseCompiler,
            boolean isApplication) {
        this.codeBase = codeBase;
        this.isApplication = isApplication;
        flows = new Flows(unfit, mayUseCompiler);
        Exposure exposure = new Exposure(codeBase, Reflection.in(units, codeBase));
        CallScanner calls = new CallScanner(flows, codeBase);
        FlowScanner scanner = new FlowScanner(flows, calls, exposure, codeBase.methods());
        units.forEach(unit -> scanner.visit(unit, 0));
        tracer = new TextTracer(codeBase, exposure, flows);
        calls.origins().forEach(this::findCandidates);
        connectTexts(calls.origins());
        strays = Strays.in(units, codeBase, tracer);
        graph = flows.finish();

        calls.calls()
                .forEach(call -> callsOfSet
                        .computeIfAbsent(graph.find(call.getKey()), set -> EnumSet.noneOf(Call.class))
                        .add(call.getValue()));
        scanner.keyed().forEach(place -> keyed.add(graph.find(place)));
        candidates.values().forEach(this::examine);
        moving = candidates.values().stream()
                .collect(Collectors.groupingBy(this::setOf, HashMap::new, Collectors.toList()));
        // Compiling costs most, so it is the last test.
        moving.values().stream()
                .filter(group -> movesInApplication(group.get(0)))
                .forEach(this::compile);
        moving.values().removeIf(group -> obstacle(group.get(0)).isPresent());
    }

    List<Candidate> candidates() {
        return List.copyOf(candidates.values());
    }

    /** The calls whose pattern is never a constant, except in a test. */
    List<Origin> notConstant() {
        return notConstant.stream()
                .filter(origin -> !compilesAtRunTime(origin.call()))
                .toList();
    }

    /** The trees that get a call of {@code RegexCompiler}, so that the constants which they meet can move. */
    List<Cursor> atRunTime() {
        return flows.atRunTime().stream()
                .filter(at -> compilesAtRunTime(Cursors.tree(at)))
                .toList();
    }

    boolean compilesAtRunTime(Tree tree) {
        return moving.containsKey(graph.find(Flows.runTimePlace(tree)));
    }

    List<Stray> strays() {
        return strays.stream()
                .filter(stray ->
                        !candidates.containsKey(Cursors.tree(stray.at()).getId()))
                .toList();
    }

    List<Candidate> moved() {
        return candidates.values().stream()
                .filter(candidate -> moving.containsKey(setOf(candidate)))
                .toList();
    }

    /** Of the weightiest obstacles, the nearest to a pattern: around it, or else in its file, or else outside the tests. */
    Optional<Obstacle> obstacle(Candidate candidate) {
        Path file = Cursors.path(candidate.at());
        return obstacles(candidate).stream()
                .filter(obstacle -> !isApplication || obstacle.reason().holdsInApplication())
                .min(Comparator.comparing(Obstacle::reason)
                        .thenComparing(obstacle -> !candidate.at().isScopeInPath(Cursors.tree(obstacle.at())))
                        .thenComparing(obstacle -> !Cursors.path(obstacle.at()).equals(file))
                        .thenComparing(obstacle -> Cursors.isInTest(obstacle.at())));
    }

    boolean movesInApplication(Candidate candidate) {
        return obstacles(candidate).stream()
                .noneMatch(obstacle -> obstacle.reason().holdsInApplication());
    }

    /** The obstacles of one kind that did not stop their patterns, because this is an application. */
    List<Obstacle> overruled(Reason reason) {
        return moving.keySet().stream()
                .flatMap(set -> graph.obstacles(set).stream())
                .filter(obstacle -> obstacle.reason() == reason)
                .toList();
    }

    /** Whether a tree of a tracked type changes that type, or a call that compiles a pattern goes away. */
    boolean moves(Tree tree) {
        return moving.containsKey(graph.find(place(tree)));
    }

    /** Whether a tree has or names the type {@code String}, and is to have {@code RegexMatcher}. */
    boolean becomesMatcher(Tree tree) {
        return moving.containsKey(graph.find(TextTracer.textPlace(tree)));
    }

    /** Whether a use of such a variable or getter goes on to a call that compiles it, and so needs no {@code String}. */
    boolean isFollowed(Tree use) {
        return tracer.isFollowed(use);
    }

    /** Whether a call that compiles a pattern has its text as a constant argument. */
    boolean hasOwnText(J.MethodInvocation call) {
        return candidates.containsKey(call.getId());
    }

    /** How {@code java.util.regex} can be made to fail on a pattern, by the calls that it gets. */
    Optional<Hazard> hazard(Candidate candidate) {
        J.MethodInvocation origin = candidate.origin().call();
        Set<Call> calls = Call.of(origin.getSimpleName())
                .map(Set::of)
                .orElseGet(() -> callsOfSet.getOrDefault(graph.find(place(origin)), Call.USUAL));
        return verdicts.hazard(candidate.text(), candidate.flagBits(), calls);
    }

    Optional<Hazard> hazard(Stray stray) {
        return verdicts.hazard(stray.text(), 0, stray.calls());
    }

    boolean needsBacktracking(Candidate candidate) {
        return verdicts.on(candidate).needsBacktracking();
    }

    /** Whether a pattern must stay an object of its own, because a set or a map tells it from its equals. */
    boolean hasIdentity(Candidate candidate) {
        return keyed.contains(setOf(candidate));
    }

    private String setOf(Candidate candidate) {
        return graph.find(placeOfText(candidate.origin()));
    }

    private List<Obstacle> obstacles(Candidate candidate) {
        return Stream.of(setOf(candidate), graph.find(place(candidate.origin().call())))
                .distinct()
                .flatMap(set -> graph.obstacles(set).stream())
                .toList();
    }

    private static String placeOfText(Origin origin) {
        return "pattern of " + origin.call().getId();
    }

    /**
     * Joins the way of each text with the way of what is compiled from it. A text that cannot move stays apart and is
     * compiled at run time, so that it does not hold back the other patterns which the result meets.
     */
    private void connectTexts(List<Origin> origins) {
        Predicate<String> isBlocked = flows.blockedSoFar(reason -> !isApplication || reason.holdsInApplication());
        Map<Boolean, List<Origin>> apart = origins.stream()
                .collect(Collectors.partitioningBy(
                        origin -> flows.mayUseCompiler() && origin.isCompile() && isBlocked.test(placeOfText(origin))));
        apart.getOrDefault(true, List.of())
                .forEach(origin -> flows.compileAtRunTime(origin.at(), place(origin.call())));
        apart.getOrDefault(false, List.of()).forEach(origin -> flows.join(placeOfText(origin), place(origin.call())));
    }

    private void findCandidates(Origin origin) {
        String place = placeOfText(origin);
        flows.requireFit(place, origin.at());
        ConstantFolder folder = new ConstantFolder(codeBase);
        Optional<Folded> flags = origin.flags().flatMap(folder::fold).filter(bits -> bits.value() instanceof Integer);
        if (flags.isPresent() != origin.flags().isPresent()) {
            flows.block(place, Reason.COMPUTED, "its flags are not constant", origin.at());
        }
        List<Candidate> found = folder.fold(origin.regex())
                .map(regex -> List.of(new Candidate(origin.at(), origin, regex, flags)))
                .orElseGet(() -> tracer.sources(origin.regex(), place).stream()
                        .map(source -> new Candidate(source.at(), origin, source.text(), flags))
                        .toList());
        // Code that gets constants from its tests alone is there for the patterns of its users.
        if (found.stream().allMatch(Candidate::isTestInput)) {
            notConstant.add(origin);
            flows.block(place, Reason.NOT_CONSTANT, "it meets a pattern that is not constant", origin.at());
        }
        for (Candidate candidate : found) {
            Candidate earlier = candidates.putIfAbsent(candidate.tree().getId(), candidate);
            if (earlier != null && earlier.flagBits() != candidate.flagBits()) {
                flows.block(place, Reason.COMPUTED, "it is compiled with different flags in two places", origin.at());
            }
        }
    }

    private void examine(Candidate candidate) {
        Optional<Cursor> host = Cursors.host(candidate.at());
        if (host.isEmpty()) {
            block(candidate, Reason.UNPROVEN, "it stands outside a class");
            return;
        }
        if (Cursors.isInterface(host.get().getValue())) {
            block(candidate, Reason.PUBLIC, "a constant in an interface would be public");
        }
        String generated = Host.qualifiedNameOfGenerated(
                Cursors.memberClass(candidate.at()).orElseThrow());
        if (codeBase.findClass(generated)
                .filter(type -> !Host.isGenerated(type.getValue()))
                .isPresent()) {
            block(candidate, Reason.UNPROVEN, "there is a class " + generated + " already");
        }
        if (hasIdentity(candidate) && (candidate.isPassed() || !Cursors.runsOnce(candidate.at()))) {
            block(candidate, Reason.UNPROVEN, "each of its copies is a key of its own");
        }
    }

    /** A pattern that needs backtracking gains nothing by moving, but it does not hold back the others of its set. */
    private void compile(List<Candidate> group) {
        if (group.stream().allMatch(Candidate::isPlainSplit)) {
            block(group.get(0), Reason.UNPROVEN, "String.split needs no regex for it");
            return;
        }
        boolean someGain = group.stream()
                .anyMatch(candidate -> verdicts.on(candidate).objection().isEmpty());
        for (Candidate candidate : group) {
            if (!someGain || !needsBacktracking(candidate)) {
                verdicts.on(candidate).objection().ifPresent(objection -> block(candidate, Reason.REFUSED, objection));
            }
        }
    }

    private void block(Candidate candidate, Reason reason, String detail) {
        graph.block(setOf(candidate), new Obstacle(reason, detail, candidate.at()));
    }
}
