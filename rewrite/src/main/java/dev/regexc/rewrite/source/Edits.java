package dev.regexc.rewrite.source;

import dev.regexc.rewrite.source.Host.Lifted;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.openrewrite.Cursor;
import org.openrewrite.Tree;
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

    Edits(CodeBase codeBase, Analysis analysis) {
        this.codeBase = codeBase;
        this.analysis = analysis;
        Map<UUID, List<Candidate>> homeless = new LinkedHashMap<>();
        for (Candidate candidate : analysis.moved()) {
            ownField(candidate)
                    .ifPresentOrElse(
                            field -> inPlace.put(field.getId(), candidate),
                            () -> homeless.computeIfAbsent(
                                            Cursors.tree(hostOf(candidate)).getId(), id -> new ArrayList<>())
                                    .add(candidate));
        }
        homeless.forEach((id, candidates) -> hosts.put(id, newHost(candidates)));
        homeless.values().forEach(this::removeAbsorbedLocals);
    }

    Analysis analysis() {
        return analysis;
    }

    CodeBase codeBase() {
        return codeBase;
    }

    /** The pattern for which a field's declaration gets the annotation. */
    Optional<Candidate> inPlace(J.VariableDeclarations field) {
        return Optional.ofNullable(inPlace.get(field.getId()));
    }

    /** The new constant that a candidate's tree, or the name of a removed local, now means. */
    Optional<Lifted> lifted(J tree) {
        return Optional.ofNullable(lifted.get(tree.getId()));
    }

    Optional<Host> host(J.ClassDeclaration type) {
        return Optional.ofNullable(hosts.get(type.getId()));
    }

    boolean removes(J statement) {
        return removed.contains(statement.getId());
    }

    private static Cursor hostOf(Candidate candidate) {
        return Cursors.host(candidate.at()).orElseThrow();
    }

    /** The variable that the call of a pattern initializes with nothing else. */
    private Optional<Cursor> ownVariable(Candidate candidate) {
        return candidate
                .origin()
                .variable()
                .filter(declarator -> !candidate.isPassed() && !codeBase.isAssigned(declarator));
    }

    /** The static field that a pattern initializes, if it is final or can be, and the processor sees it. */
    private Optional<J.VariableDeclarations> ownField(Candidate candidate) {
        return ownVariable(candidate)
                .filter(declarator -> Fields.hasUsableName(declarator.getValue()))
                .map(Cursor::getParentTreeCursor)
                .filter(at -> Cursors.isStaticField(at)
                        && Cursors.isMemberClass(at.getParentTreeCursor().getParentTreeCursor()))
                .map(Cursor::<J.VariableDeclarations>getValue)
                .filter(field -> !field.hasModifier(J.Modifier.Type.Volatile));
    }

    private Host newHost(List<Candidate> candidates) {
        Cursor at = hostOf(candidates.get(0));
        J.CompilationUnit unit = Cursors.unit(at);
        Optional<J.ClassDeclaration> existing = Host.existingHolder(at.getValue());
        Set<String> inFile = UsedNames.all(unit);
        String holder = existing.map(J.ClassDeclaration::getSimpleName)
                .orElseGet(() -> ConstantNames.unique(
                        Host.HOLDER, name -> inFile.contains(name) || codeBase.inheritsType(unit, name)));
        Host host = new Host(at, holder, new ArrayList<>());

        // In the holder, a new constant would hide a name that one of the annotations uses.
        Set<String> taken = new HashSet<>();
        existing.ifPresent(type -> taken.addAll(UsedNames.all(type)));
        for (Candidate candidate : candidates) {
            taken.addAll(UsedNames.all(candidate.regex().source()));
            candidate.flags().ifPresent(flags -> taken.addAll(UsedNames.all(flags.source())));
        }
        candidates.forEach(candidate -> lift(candidate, host, taken));
        return host;
    }

    private void lift(Candidate candidate, Host host, Set<String> taken) {
        Lifted constant = host.constants().stream()
                .filter(other -> canShare(candidate, other.pattern()))
                .findFirst()
                .orElseGet(() -> new Lifted(
                        Tree.randomId(), ConstantNames.choose(candidate, taken::contains), host.holder(), candidate));
        if (taken.add(constant.name())) {
            host.constants().add(constant);
        }
        lifted.put(candidate.tree().getId(), constant);
        ownVariable(candidate).filter(this::isRemovable).ifPresent(local -> {
            removed.add(Cursors.parent(local).getId());
            idsOfUses(local).forEach(use -> lifted.put(use, constant));
        });
    }

    /** Patterns that are written or named differently may have comments of their own, or be meant to drift apart. */
    private boolean canShare(Candidate one, Candidate other) {
        return one.text().equals(other.text())
                && one.flagBits() == other.flagBits()
                && spelling(one).equals(spelling(other))
                && ConstantNames.given(one).stream()
                        .allMatch(name -> ConstantNames.given(other).equals(Optional.of(name)))
                && !analysis.hasIdentity(one)
                && !analysis.hasIdentity(other);
    }

    private static String spelling(Candidate candidate) {
        return candidate.regex().source().print(new JavaPrinter<Integer>()).replaceAll("\\s", "");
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
            gone.addAll(idsIn(candidate.written()));
            candidate.origin().flags().ifPresent(flags -> gone.addAll(idsIn(flags)));
            candidate.locals().stream().filter(this::isRemovable).forEach(locals::add);
        }
        for (boolean progress = true; progress; ) {
            progress = false;
            for (Cursor local : locals) {
                if (gone.containsAll(idsOfUses(local))
                        && removed.add(Cursors.parent(local).getId())) {
                    gone.addAll(idsIn(local));
                    progress = true;
                }
            }
        }
    }

    private List<UUID> idsOfUses(Cursor declarator) {
        return codeBase.uses(declarator).stream()
                .map(use -> Cursors.tree(use).getId())
                .toList();
    }

    private static List<UUID> idsIn(Cursor at) {
        return Cursors.parts(at).stream()
                .map(part -> Cursors.tree(part).getId())
                .toList();
    }
}
