package dev.regexc.processor.model;

import dev.regexc.compiler.plan.Plan;
import dev.regexc.processor.model.DeclaredMethod.Typed;
import dev.regexc.processor.model.DeclaredMethod.Yield;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/** Checks a record that has {@code @Regex}. Its model is that of an interface with the usual methods. */
public final class RecordReader {
    private final Plan plan;
    private final RecordBinding binding;

    private RecordReader(Plan plan, RecordBinding binding) {
        this.plan = plan;
        this.binding = binding;
    }

    public static Optional<MatcherModel> read(Inspection inspection) {
        TypeElement type = inspection.type();
        inspection.checkNameable("@Regex record");
        if (!type.getTypeParameters().isEmpty()) {
            inspection.error(
                    type,
                    "@Regex record %s has type parameters\n"
                            + "Put @Regex on an interface whose parse method returns it with actual types.",
                    type.getSimpleName());
        }
        if (inspection.failed()) {
            return Optional.empty();
        }
        TypeSystem system = inspection.system();
        return inspection.planOf(type).map(plan -> {
            RecordBinding binding = new RecordBinder(system, system.packageOf(type), plan.pattern(), inspection::report)
                    .read((DeclaredType) type.asType());
            List<DeclaredMethod> methods = new RecordReader(plan, binding).methods();
            return new MatcherModel(inspection.typeRef(), false, inspection.isPublic(), plan, methods, Set.of());
        });
    }

    private List<DeclaredMethod> methods() {
        return List.of(
                method("parse", Optional.class, CharSequence.class, Yield.WHOLE_OR_EMPTY),
                method("extract", Optional.class, CharSequence.class, Yield.FIRST_OR_EMPTY),
                method("extractAll", Stream.class, CharSequence.class, Yield.ALL_AS_STREAM),
                method("extractAll", Stream.class, Reader.class, Yield.ALL_FROM_READER));
    }

    private DeclaredMethod method(String name, Class<?> container, Class<?> parameter, Yield form) {
        return new DeclaredMethod(
                name,
                TypeRef.of(container, binding.type()),
                List.of(TypeRef.of(parameter)),
                List.of(),
                new Typed(form, binding),
                plan);
    }
}
