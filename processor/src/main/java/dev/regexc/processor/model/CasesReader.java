package dev.regexc.processor.model;

import dev.regexc.compiler.plan.Member;
import dev.regexc.compiler.plan.SetPlan;
import dev.regexc.processor.model.CasesModel.Case;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Checks a type that has {@code @RegexCases}, and builds its model. */
public final class CasesReader {
    public static final String ANNOTATION = "dev.regexc.RegexCases";

    /** The range of the cases that belong to a sealed type and may be out of order. */
    private record Doubt(TypeElement sealed, int from, int to) {}

    private final List<Doubt> doubts = new ArrayList<>();
    private final Inspection inspection;
    private final TypeElement type;
    private final TypeSystem system;

    private CasesReader(Inspection inspection) {
        this.inspection = inspection;
        this.type = inspection.type();
        this.system = inspection.system();
    }

    public static Optional<CasesModel> read(Inspection inspection) {
        CasesReader reader = new CasesReader(inspection);
        return reader.isSealedInterface() ? reader.model() : Optional.empty();
    }

    private boolean isSealedInterface() {
        if (type.getKind() != ElementKind.INTERFACE || !type.getModifiers().contains(Modifier.SEALED)) {
            inspection.error(
                    type,
                    "@RegexCases belongs on a sealed interface, and %s is not one\n"
                            + "Declare it as a sealed interface whose records have @Regex.",
                    type.getSimpleName());
            return false;
        }
        inspection.checkNameable("@RegexCases interface");
        if (!type.getTypeParameters().isEmpty()) {
            inspection.error(
                    type,
                    "@RegexCases interface %s has type parameters\nRemove them: a text does not tell what they are.",
                    type.getSimpleName());
        }
        return !inspection.failed();
    }

    private Optional<CasesModel> model() {
        Set<TypeElement> records = new LinkedHashSet<>();
        collectRecords(type, records);
        if (records.isEmpty()) {
            inspection.error(
                    type,
                    "@RegexCases interface %s has no cases\nPut @Regex on the records that implement it.",
                    type.getSimpleName());
        }
        if (!inspection.isWithinLimit(records.size(), "cases")) {
            return Optional.empty();
        }
        List<Case> cases = new ArrayList<>();
        List<Member> members = new ArrayList<>();
        for (TypeElement record : records) {
            // A private record is reported where its own matcher is read.
            if (!system.isAccessible(record, system.packageOf(type))
                    && system.isAccessible(record, system.packageOf(record))) {
                inspection.error(
                        record,
                        "case %s is not accessible from the package of %s\nMake it public.",
                        record.getSimpleName(),
                        type.getSimpleName());
            }
            cases.add(new Case(system.namedRefTo(system.types().erasure(record.asType()))));
            inspection
                    .planOf(record)
                    .ifPresent(plan -> members.add(
                            new Member(members.size(), record.getSimpleName().toString(), plan)));
        }
        if (inspection.failed() || !isOrderSettled(members)) {
            return Optional.empty();
        }
        SetPlan plan = SetPlan.of(members.size(), members, inspection.options());
        return Optional.of(new CasesModel(inspection.typeRef(), inspection.isPublic(), List.copyOf(cases), plan));
    }

    /** The order of cases only matters if a text can match two of them. */
    private boolean isOrderSettled(List<Member> members) {
        for (Doubt doubt : doubts) {
            if (!SetPlan.areDisjoint(members.subList(doubt.from, doubt.to))) {
                inspection.error(type, """
                        cannot tell in which order to try the cases of %1$s, and a text may match two of them
                        This compilation does not show its source. Compile it from source, or make its subtypes public, \
                        each in a file of its own, and list them in a permits clause.""", doubt.sealed.getSimpleName());
            }
        }
        return !inspection.failed();
    }

    /** A sealed interface among the subtypes stands for its own cases. */
    private void collectRecords(TypeElement sealed, Set<TypeElement> records) {
        sealed.getPermittedSubclasses().forEach(TypeSystem::requireResolved);
        List<TypeElement> subtypes = sealed.getPermittedSubclasses().stream()
                .map(TypeSystem::elementOf)
                .toList();
        Optional<List<TypeElement>> declared =
                inspection.trees().flatMap(trees -> trees.inDeclaredOrder(sealed, subtypes));
        int first = records.size();
        for (TypeElement subtype : declared.orElse(subtypes)) {
            if (subtype.getKind() == ElementKind.RECORD && RegexAnnotation.isOn(subtype)) {
                records.add(subtype);
            } else if (subtype.getKind() == ElementKind.INTERFACE && isDirectSubtype(subtype, sealed)) {
                collectRecords(subtype, records);
            }
        }
        if (declared.isEmpty() && !PermittedOrder.isCertain(sealed, subtypes)) {
            doubts.add(new Doubt(sealed, first, records.size()));
        }
    }

    /** A faulty {@code permits}, which the compiler reports later, could lead in a circle. */
    private static boolean isDirectSubtype(TypeElement subtype, TypeElement sealed) {
        return subtype.getInterfaces().stream()
                .anyMatch(parent -> sealed.getQualifiedName().contentEquals(TypeSystem.nameOf(parent)));
    }
}
