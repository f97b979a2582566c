package dev.regexc.rewrite.source;

import dev.regexc.rewrite.source.Host.Lifted;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.openrewrite.Cursor;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.java.JavaVisitor;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JRightPadded;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.Space;
import org.openrewrite.java.tree.Statement;

/** Writes the fields that have {@code @Regex}. */
final class Fields {
    private final Layout layout;
    private final Imports imports;

    Fields(Layout layout, Imports imports) {
        this.layout = layout;
        this.imports = imports;
    }

    /** Moves the pattern of a field, whose type has changed already, from its initializer to an annotation. */
    J.VariableDeclarations annotate(J.VariableDeclarations field, Candidate pattern) {
        Cursor type = Cursors.memberClass(pattern.origin().at()).orElseThrow();
        String indent = field.getPrefix().getIndent();
        List<J.Modifier> modifiers = field.hasModifier(J.Modifier.Type.Final)
                ? field.getModifiers()
                : ListUtils.concat(field.getModifiers(), Nodes.modifier(J.Modifier.Type.Final));
        J.Annotation annotation = annotation(pattern, pattern.origin().call().getPrefix())
                .withId(pattern.origin().call().getName().getId());
        // Other lines that continue a pattern stay as they are, which keeps them out of the diff.
        if (Layout.breaks(pattern.regex().source().getPrefix()) > 0) {
            annotation = annotation.withArguments(
                    ListUtils.map(annotation.getArguments(), (Expression member) -> layout.reindent(member, indent)));
        }
        return declare(
                field.withModifiers(modifiers), annotation, Host.nameOfGenerated(type, Optional.empty()), indent);
    }

    /** Adds the new constants to the body of their class. */
    J.Block addTo(J.Block body, Host host) {
        String indent = layout.inside(host.type());
        List<Statement> members = new ArrayList<>(ListUtils.map(
                body.getStatements(),
                (Statement member) ->
                        member instanceof J.EnumValueSet values ? values.withTerminatedWithSemicolon(true) : member));
        List<Statement> added = new ArrayList<>(
                host.holder().isEmpty()
                        ? constants(host, indent)
                        : List.of(holder(host, host.holder().get(), indent)));
        int index = Math.min(host.index(), members.size());
        Space next = index < members.size() ? members.get(index).getPrefix() : body.getEnd();

        // A comment at the end of the line before belongs to that line.
        Space first = index > 0 || Layout.breaks(next) > 1 ? layout.paragraph(indent) : layout.line(indent);
        if (Layout.breaks(next) == 0 && !next.getComments().isEmpty()) {
            String rest = next.getComments().get(0).getSuffix();
            first = next.withComments(List.of(next.getComments().get(0).withSuffix(first.getWhitespace())));
            next = Space.build(
                    rest, next.getComments().subList(1, next.getComments().size()));
        }
        added.set(0, added.get(0).withPrefix(first));
        J.Block result = body;
        if (index < members.size()) {
            members.set(
                    index,
                    members.get(index)
                            .withPrefix(next.withWhitespace(
                                    Layout.breaks(next) > 1
                                            ? next.getWhitespace()
                                            : layout.newline()
                                                    + (Layout.breaks(next) == 1 ? next : layout.line(indent))
                                                            .getWhitespace())));
        } else {
            result = body.withEnd(next);
        }
        members.addAll(index, added);
        return result.withStatements(members);
    }

    private Statement holder(Host host, String name, String indent) {
        String inner = indent + layout.step();
        List<Statement> constants = Layout.startingWith(layout.line(inner), constants(host, inner));
        return Nodes.nestedClass(
                name,
                JavaType.ShallowClass.build(name),
                J.Block.createEmptyBlock().withStatements(constants).withEnd(layout.line(indent)));
    }

    private List<Statement> constants(Host host, String indent) {
        String generated = Host.nameOfGenerated(host.type(), host.holder());
        List<Statement> fields = new ArrayList<>();
        for (Lifted constant : host.constants()) {
            J.Identifier name = Nodes.constant(constant.name(), JavaType.ShallowClass.build(generated));
            J.Annotation annotation = annotation(constant.pattern(), Space.EMPTY);
            annotation = annotation
                    .withId(constant.id())
                    .withArguments(ListUtils.map(
                            annotation.getArguments(),
                            (Expression member) -> qualifyLaterFields(layout.reindent(member, indent), host)));
            J.VariableDeclarations field = Nodes.field(imports.name(RegexTypes.REGEX_MATCHER), name, name);
            fields.add(declare(field, annotation, generated, indent).withPrefix(layout.paragraph(indent)));
        }
        return fields;
    }

    /** Even in an annotation, the simple name of a later field is an illegal forward reference. */
    private static Expression qualifyLaterFields(Expression member, Host host) {
        J.ClassDeclaration type = host.type().getValue();
        Set<JavaType.Variable> later = type.getBody().getStatements().stream()
                .skip(host.index())
                .filter(J.VariableDeclarations.class::isInstance)
                .flatMap(field -> ((J.VariableDeclarations) field).getVariables().stream())
                .map(J.VariableDeclarations.NamedVariable::getVariableType)
                .collect(Collectors.toSet());
        return (Expression)
                new JavaVisitor<Integer>() {
                    @Override
                    public J visitFieldAccess(J.FieldAccess access, Integer unused) {
                        return access;
                    }

                    @Override
                    public J visitIdentifier(J.Identifier name, Integer unused) {
                        return name.getFieldType() != null && later.contains(name.getFieldType())
                                ? Nodes.qualified(Nodes.name(type.getSimpleName(), type.getType()), name)
                                : name;
                    }
                }.visitNonNull(member, 0);
    }

    /** @param lead the space before the call, whose comments must not be lost */
    private J.Annotation annotation(Candidate pattern, Space lead) {
        List<JRightPadded<Expression>> arguments =
                pattern.origin().call().getPadding().getArguments().getPadding().getElements();
        Expression regex = pattern.regex().source();
        for (Space lost : List.of(pattern.origin().beforeDot(), lead)) {
            if (!lost.getComments().isEmpty()) {
                regex = regex.withPrefix(Layout.merge(lost, regex.getPrefix(), true));
            }
        }
        Space afterRegex = arguments.get(0).getAfter();
        List<JRightPadded<Expression>> members = new ArrayList<>();
        if (pattern.flags().isEmpty()) {
            members.add(JRightPadded.build(regex).withAfter(afterRegex));
        } else {
            Expression flags = Nodes.member("flags", pattern.flags().get().source());
            members.add(
                    JRightPadded.<Expression>build(Nodes.member("value", regex)).withAfter(afterRegex));
            members.add(JRightPadded.build(flags).withAfter(arguments.get(1).getAfter()));
        }
        return Nodes.annotation(imports.name(RegexTypes.REGEX), members);
    }

    private J.VariableDeclarations declare(
            J.VariableDeclarations field, J.Annotation annotation, String generated, String indent) {
        J.VariableDeclarations.NamedVariable variable = field.getVariables().get(0);
        JavaType.Class owner = JavaType.ShallowClass.build(generated);
        String name = variable.getSimpleName();
        int length =
                (indent + "private static final RegexMatcher %s = %s.%s;".formatted(name, generated, name)).length();
        Expression value = Nodes.qualified(Nodes.name(generated, owner), Nodes.constant(name, owner))
                .withPrefix(length > layout.width() ? layout.continuation(indent) : Space.SINGLE_SPACE);

        Space below = layout.line(indent);
        J.VariableDeclarations spaced = field.getLeadingAnnotations().isEmpty()
                ? field.withModifiers(Layout.startingWith(below, field.getModifiers()))
                : field.withLeadingAnnotations(Layout.startingWith(below, field.getLeadingAnnotations()));
        return spaced.withLeadingAnnotations(ListUtils.concat(annotation, spaced.getLeadingAnnotations()))
                .withVariables(List.of(variable.withInitializer(value)));
    }
}
