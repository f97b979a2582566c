package dev.regexc.rewrite.source;

import dev.regexc.rewrite.source.Host.Lifted;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.openrewrite.Cursor;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.java.tree.Comment;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JRightPadded;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.Space;
import org.openrewrite.java.tree.Statement;

/** Writes the fields that have {@code @Regex}. */
final class Fields {
    /** The names that a generated class needs for itself. */
    private static final Set<String> RESERVED = Set.of("dev", "java", "javax", "serialVersionUID");

    private final Layout layout;
    private final Imports imports;
    private final Analysis analysis;

    Fields(Layout layout, Imports imports, Analysis analysis) {
        this.layout = layout;
        this.imports = imports;
        this.analysis = analysis;
    }

    /** Whether a generated class can have a constant of this name. One that is spelled like a class may hide one. */
    static boolean hasUsableName(J.VariableDeclarations.NamedVariable field) {
        return !RESERVED.contains(field.getSimpleName())
                && !field.getSimpleName().matches("\\p{Lu}[^_]*\\p{Ll}[^_]*");
    }

    /** Moves the pattern of a field, whose type has changed already, from its initializer to an annotation. */
    J.VariableDeclarations annotate(J.VariableDeclarations field, Candidate pattern) {
        Cursor type = Cursors.memberClass(pattern.origin().at()).orElseThrow();
        String indent = field.getPrefix().getIndent();
        List<J.Modifier> modifiers = field.hasModifier(J.Modifier.Type.Final) || Cursors.isInterface(type.getValue())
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

    /** Adds the new constants to the holder in a class's body, and that holder itself if there is none yet. */
    J.Block addTo(J.ClassDeclaration type, Host host) {
        String indent = layout.inside(host.type());
        String inner = indent + layout.step();
        List<Statement> constants = constants(host, inner);
        J.Block body = type.getBody();
        Optional<J.ClassDeclaration> existing = Host.existingHolder(type);
        if (existing.isPresent()) {
            J.Block old = existing.get().getBody();
            J.ClassDeclaration longer =
                    existing.get().withBody(old.withStatements(ListUtils.concatAll(old.getStatements(), constants)));
            return body.withStatements(ListUtils.map(
                    body.getStatements(), (Statement member) -> member.isScope(longer) ? longer : member));
        }
        J.ClassDeclaration skeleton = HolderTemplate.holder(host.holder(), Cursors.isInterface(type));
        J.ClassDeclaration holder = skeleton.withBody(skeleton.getBody()
                .withPrefix(layout.beforeBrace(type, indent))
                .withStatements(Layout.startingWith(layout.afterBrace(type, inner), constants))
                .withEnd(layout.beforeEnd(type, indent)));
        return append(holder, body, indent);
    }

    private J.Block append(J.ClassDeclaration holder, J.Block body, String indent) {
        List<Statement> members = ListUtils.map(
                body.getStatements(),
                (Statement member) ->
                        member instanceof J.EnumValueSet values ? values.withTerminatedWithSemicolon(true) : member);
        Space before = layout.paragraph(indent);
        Space end = body.getEnd();
        // The comments at the end of the body belong to what stands before them.
        if (!end.getComments().isEmpty()) {
            List<Comment> comments = new ArrayList<>(end.getComments());
            Comment last = comments.remove(comments.size() - 1);
            comments.add(last.withSuffix(before.getWhitespace()));
            before = end.withComments(comments);
            end = Space.format(last.getSuffix());
        }
        return body.withStatements(ListUtils.concat(members, holder.withPrefix(before)))
                .withEnd(end);
    }

    private List<Statement> constants(Host host, String indent) {
        String generated = Host.nameOfGenerated(host.type(), Optional.of(host.holder()));
        List<Statement> fields = new ArrayList<>();
        for (Lifted constant : host.constants()) {
            J.Annotation annotation =
                    annotation(constant.pattern(), Space.EMPTY).withId(constant.id());
            annotation = annotation.withArguments(
                    ListUtils.map(annotation.getArguments(), (Expression member) -> layout.reindent(member, indent)));
            J.VariableDeclarations field = HolderTemplate.constant(constant.name())
                    .withTypeExpression(imports.name(RegexTypes.REGEX_MATCHER).withPrefix(Space.SINGLE_SPACE));
            fields.add(declare(field, annotation, generated, indent).withPrefix(layout.paragraph(indent)));
        }
        return fields;
    }

    /** @param lead the space before the call, whose comments must not be lost */
    private J.Annotation annotation(Candidate pattern, Space lead) {
        List<JRightPadded<Expression>> members = pattern.isPassed() ? ofPassed(pattern) : ofCall(pattern, lead);
        if (analysis.needsBacktracking(pattern)) {
            members.add(JRightPadded.build(
                    Nodes.member("allowBacktracking", Literals.of(true).withPrefix(Space.SINGLE_SPACE))));
        }
        if (members.size() > 1) {
            members.set(
                    0,
                    members.get(0)
                            .withElement(Nodes.member("value", members.get(0).getElement())));
        }
        return Nodes.annotation(imports.name(RegexTypes.REGEX), members);
    }

    /** The arguments of the call, as they are written. */
    private static List<JRightPadded<Expression>> ofCall(Candidate pattern, Space lead) {
        List<JRightPadded<Expression>> arguments =
                pattern.origin().call().getPadding().getArguments().getPadding().getElements();
        Expression regex = pattern.regex().source();
        for (Space lost : List.of(pattern.origin().beforeDot(), lead)) {
            if (!lost.getComments().isEmpty()) {
                regex = regex.withPrefix(Layout.merge(lost, regex.getPrefix(), true));
            }
        }
        List<JRightPadded<Expression>> members = new ArrayList<>();
        members.add(JRightPadded.build(regex).withAfter(arguments.get(0).getAfter()));
        pattern.flags()
                .ifPresent(flags -> members.add(JRightPadded.<Expression>build(Nodes.member("flags", flags.source()))
                        .withAfter(arguments.get(1).getAfter())));
        return members;
    }

    /** The call is in another place, where the names of its flags may mean something else. So they are written anew. */
    private List<JRightPadded<Expression>> ofPassed(Candidate pattern) {
        List<JRightPadded<Expression>> members = new ArrayList<>();
        members.add(JRightPadded.build(pattern.regex().source().withPrefix(Space.EMPTY)));
        ConstantFolder.FLAGS.entrySet().stream()
                .filter(flag -> (pattern.flagBits() & flag.getValue()) != 0)
                .sorted(Map.Entry.comparingByValue())
                .<Expression>map(flag -> Nodes.qualified(
                        (Expression) imports.name(RegexTypes.JDK_PATTERN),
                        Nodes.name(flag.getKey(), JavaType.Primitive.Int)))
                .reduce((left, right) -> Nodes.binary(left, J.Binary.Type.BitOr, right, JavaType.Primitive.Int))
                .ifPresent(flags ->
                        members.add(JRightPadded.build(Nodes.member("flags", flags.withPrefix(Space.SINGLE_SPACE)))));
        return members;
    }

    private J.VariableDeclarations declare(
            J.VariableDeclarations field, J.Annotation annotation, String generated, String indent) {
        J.VariableDeclarations.NamedVariable variable = field.getVariables().get(0);
        JavaType.Class owner = JavaType.ShallowClass.build(generated);
        String name = variable.getSimpleName();
        Expression value = Nodes.qualified(Nodes.name(generated, owner), Nodes.constant(name, owner))
                .withPrefix(Space.SINGLE_SPACE);

        J.VariableDeclarations spaced = startingWith(layout.line(indent), field);
        return spaced.withLeadingAnnotations(ListUtils.concat(annotation, spaced.getLeadingAnnotations()))
                .withVariables(List.of(variable.withInitializer(value)));
    }

    private static J.VariableDeclarations startingWith(Space space, J.VariableDeclarations field) {
        if (!field.getLeadingAnnotations().isEmpty()) {
            return field.withLeadingAnnotations(Layout.startingWith(space, field.getLeadingAnnotations()));
        }
        return field.getModifiers().isEmpty()
                ? field.withTypeExpression(
                        Objects.requireNonNull(field.getTypeExpression()).withPrefix(space))
                : field.withModifiers(Layout.startingWith(space, field.getModifiers()));
    }
}
