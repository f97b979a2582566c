package dev.regexc.processor.model;

import dev.regexc.processor.model.RegexesModel.Constant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;

/** Checks the fields of one type that have {@code @Regex}, and builds their model. */
public final class FieldReader {
    private final Inspection inspection;
    private final TypeRef.Named owner;

    private FieldReader(Inspection inspection) {
        this.inspection = inspection;
        this.owner = inspection.typeRef();
    }

    public static Optional<RegexesModel> read(Inspection inspection) {
        FieldReader reader = new FieldReader(inspection);
        List<? extends Element> fields = inspection.type().getEnclosedElements().stream()
                .filter(member -> member.getKind() == ElementKind.FIELD && RegexAnnotation.isOn(member))
                .toList();
        if (!inspection.isWithinLimit(fields.size(), "fields with @Regex")) {
            return Optional.empty();
        }
        List<Constant> constants = new ArrayList<>();
        for (Element field : fields) {
            reader.check(field);
            inspection
                    .planOf(field)
                    .ifPresent(plan ->
                            constants.add(new Constant(field.getSimpleName().toString(), plan)));
        }
        return Optional.of(new RegexesModel(reader.owner, List.copyOf(constants)));
    }

    private void check(Element field) {
        String constant = owner.flatName() + RegexesModel.SUFFIX + "." + field.getSimpleName();
        String declaration = "static final RegexMatcher %s = %s;".formatted(field.getSimpleName(), constant);
        TypeSystem.requireResolved(field.asType());
        if (!field.getModifiers().containsAll(Set.of(Modifier.STATIC, Modifier.FINAL))
                || !TypeSystem.nameOf(field.asType()).equals(MethodReader.REGEX_MATCHER)) {
            inspection.error(
                    field,
                    "@Regex field %s must be a static final RegexMatcher\nDeclare it as: %s",
                    field.getSimpleName(),
                    declaration);
        } else if (inspection
                .trees()
                .flatMap(trees -> trees.initializer(field))
                .filter(name -> !name.equals(constant) && !name.equals(owner.packageName() + "." + constant))
                .isPresent()) {
            inspection.error(
                    field,
                    "@Regex field %s must be initialized with %s, which holds its pattern\nDeclare it as: %s",
                    field.getSimpleName(),
                    constant,
                    declaration);
        }
    }
}
