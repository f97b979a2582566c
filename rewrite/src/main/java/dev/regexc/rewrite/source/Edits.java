package dev.regexc.rewrite.source;

import static org.openrewrite.Tree.randomId;

import dev.regexc.rewrite.source.Host.Lifted;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.openrewrite.Cursor;
import org.openrewrite.java.JavaPrinter;
import org.openrewrite.java.tree.J;

/** Gives each pattern that moves a field: the one that it has, or a new one. Trees go by their ids. */
final class Edits {
    private final CodeBase codeBase;
    private final Analysis analysis;
    private final Map<UUID, Candidate> inPlace = new HashMap<>();
    private final Map<UUID, Lifted> lifted = new HashMap<>();
    private final Map<UUID, Host> hosts = new HashMap<>();
    private final Set<UUID> removed = new HashSet<>();
    private final Map<Path, Set<String>> names = new HashMap<>();

    Edits(CodeBase codeBase, Analysis analysis) {
        this.codeBase = codeBase;
        this.analysis = analysis;
        List<Candidate> homeless = new ArrayList<>();
        for (Candidate candidate : analysis.moved()) {
            ownField(candidate.origin())
                    .ifPresentOrElse(field -> inPlace.put(field.getId(), candidate), () -> homeless.add(candidate));
        }
        Set<UUID> calls = homeless.stream()
                .map(candidate -> candidate.origin().call().getId())
                .collect(Collectors.toSet());
        for (Candidate candidate : homeless) {
            Cursor type = Cursors.memberClass(candidate.origin().at()).orElseThrow();
            lift(candidate, hosts.computeIfAbsent(Cursors.tree(type).getId(), id -> newHost(type, calls)));
        }
        removeAbsorbedLocals(homeless);
    }

    boolean changesType(J tree) {
        return analysis.moves(tree);
    }

    /** The pattern for which a field's declaration gets the annotation. */
    Optional<Candidate> inPlace(J.VariableDeclarations field) {
        return Optional.ofNullable(inPlace.get(field.getId()));
    }

    /** The new constant that an origin, or the name of a removed local, now means. */
    Optional<Lifted> lifted(J tree) {
        return Optional.ofNullable(lifted.get(tree.getId()));
    }

    Optional<Host> host(J.ClassDeclaration type) {
        return Optional.ofNullable(hosts.get(type.getId()));
    }

    boolean removes(J statement) {
        return removed.contains(statement.getId());
    }

    /** The static field that a pattern initializes, if it is final or can be, and the processor sees it. */
    private Optional<J.VariableDeclarations> ownField(Origin origin) {
        return origin.variable()
                .filter(declarator -> !codeBase.isAssigned(declarator))
                .map(Cursor::getParentTreeCursor)
                .filter(at -> Cursors.isMember(at)
                        && Cursors.isMemberClass(at.getParentTreeCursor().getParentTreeCursor()))
                .map(Cursor::<J.VariableDeclarations>getValue)
                .filter(field ->
                        field.hasModifier(J.Modifier.Type.Static) && !field.hasModifier(J.Modifier.Type.Volatile));
    }

    private Host newHost(Cursor at, Set<UUID> liftedCalls) {
        J.ClassDeclaration type = at.getValue();
        ClassInitialization initialization = new ClassInitialization(codeBase);
        if (initialization.runsEarly(type) || Exposure.hasComputedSerialVersion(type)) {
            String holder = ConstantNames.unique("Patterns", namesAround(at)::contains);
            return new Host(
                    at, Optional.of(holder), type.getBody().getStatements().size(), new ArrayList<>());
        }
        int index = initialization.leadingFields(at, tree -> liftedCalls.contains(tree.getId()));
        return new Host(at, Optional.empty(), index, new ArrayList<>());
    }

    private Set<String> namesAround(Cursor at) {
        return names.computeIfAbsent(Cursors.path(at), path -> UsedNames.declaredOrInherited(Cursors.unit(at)));
    }

    private void lift(Candidate candidate, Host host) {
        Origin origin = candidate.origin();
        Lifted constant = host.constants().stream()
                .filter(other -> canShare(candidate, other.pattern()))
                .findFirst()
                .orElseGet(() -> newConstant(candidate, host));
        lifted.put(origin.call().getId(), constant);
        origin.variable().filter(this::isRemovable).ifPresent(local -> {
            removed.add(Cursors.parent(local).getId());
            codeBase.uses(local).forEach(use -> lifted.put(use, constant));
        });
    }

    /** Patterns that are written or named differently may have comments of their own, or be meant to drift apart. */
    private boolean canShare(Candidate one, Candidate other) {
        return one.text().equals(other.text())
                && one.flagBits() == other.flagBits()
                && spelling(one).equals(spelling(other))
                && ConstantNames.given(one.origin()).stream()
                        .allMatch(name -> ConstantNames.given(other.origin()).equals(Optional.of(name)))
                && !analysis.hasIdentity(one.origin())
                && !analysis.hasIdentity(other.origin());
    }

    private static String spelling(Candidate candidate) {
        return candidate.regex().source().print(new JavaPrinter<Integer>()).replaceAll("\\s", "");
    }

    private Lifted newConstant(Candidate candidate, Host host) {
        Set<String> taken = new HashSet<>(namesAround(host.type()));
        host.constants().forEach(other -> taken.add(other.name()));
        String name = ConstantNames.choose(candidate.origin(), candidate.text(), taken::contains);
        Lifted constant = new Lifted(randomId(), name, host.holder(), candidate);
        host.constants().add(constant);
        return constant;
    }

    private boolean isRemovable(Cursor declarator) {
        Cursor declaration = declarator.getParentTreeCursor();
        return Cursors.parent(declaration) instanceof J.Block
                && !Cursors.isMember(declaration)
                && declaration.<J.VariableDeclarations>getValue().getVariables().size() == 1
                && !codeBase.isAssigned(declarator);
    }

    /** Removes the locals that only spelled patterns which have moved. Each can free those that spelled it. */
    private void removeAbsorbedLocals(List<Candidate> candidates) {
        Set<UUID> gone = new HashSet<>();
        List<Cursor> locals = new ArrayList<>();
        for (Candidate candidate : candidates) {
            gone.addAll(idsIn(candidate.origin().regex()));
            candidate.origin().flags().ifPresent(flags -> gone.addAll(idsIn(flags)));
            candidate.locals().stream().filter(this::isRemovable).forEach(locals::add);
        }
        for (boolean progress = true; progress; ) {
            progress = false;
            for (Cursor local : locals) {
                if (gone.containsAll(codeBase.uses(local))
                        && removed.add(Cursors.parent(local).getId())) {
                    gone.addAll(idsIn(local));
                    progress = true;
                }
            }
        }
    }

    private static Set<UUID> idsIn(Cursor at) {
        Set<UUID> ids = new HashSet<>();
        new CodeVisitor() {
            @Override
            void inspect(J tree) {
                ids.add(tree.getId());
            }
        }.visit(Cursors.tree(at), 0, at.getParentOrThrow());
        return ids;
    }
}
