package dev.regexc.rewrite.source;

import dev.regexc.rewrite.source.Host.Lifted;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openrewrite.java.JavaVisitor;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JRightPadded;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.Space;
import org.openrewrite.java.tree.Statement;

/** Carries out the {@link Edits} of one file. */
final class SourceEditor extends JavaVisitor<Integer> {
    private final Edits edits;
    private final Imports imports;
    private final Fields fields;

    private SourceEditor(Edits edits, Imports imports, Layout layout) {
        this.edits = edits;
        this.imports = imports;
        this.fields = new Fields(layout, imports);
    }

    static J.CompilationUnit edit(J.CompilationUnit unit, Edits edits, ImportOrder order) {
        Layout layout = Layout.of(unit);
        Imports imports = new Imports(unit, order);
        return imports.update(
                (J.CompilationUnit) new SourceEditor(edits, imports, layout).visitNonNull(unit, 0), layout);
    }

    @Override
    public J visitClassDeclaration(J.ClassDeclaration original, Integer unused) {
        J.ClassDeclaration type = (J.ClassDeclaration) super.visitClassDeclaration(original, unused);
        return edits.host(original)
                .map(host -> type.withBody(fields.addTo(type.getBody(), host)))
                .orElse(type);
    }

    @Override
    public J visitBlock(J.Block original, Integer unused) {
        J.Block block = (J.Block) super.visitBlock(original, unused);
        if (block.getStatements().stream().noneMatch(edits::removes)) {
            return block;
        }
        List<JRightPadded<Statement>> kept = new ArrayList<>();
        Space left = null;
        for (JRightPadded<Statement> padded : block.getPadding().getStatements()) {
            Statement statement = padded.getElement();
            Space prefix =
                    left == null ? statement.getPrefix() : Layout.merge(left, statement.getPrefix(), kept.isEmpty());
            left = edits.removes(statement) ? prefix : null;
            if (left == null) {
                kept.add(padded.withElement(statement.withPrefix(prefix)));
            }
        }
        boolean leavesComments = left != null && !left.getComments().isEmpty();
        return block.getPadding()
                .withStatements(kept)
                .withEnd(left != null && leavesComments ? Layout.merge(left, block.getEnd(), false) : block.getEnd());
    }

    @Override
    public J visitVariableDeclarations(J.VariableDeclarations original, Integer unused) {
        if (edits.removes(original)) {
            return original;
        }
        J.VariableDeclarations declaration = (J.VariableDeclarations) super.visitVariableDeclarations(original, unused);
        return edits.inPlace(original)
                .map(pattern -> fields.annotate(declaration, pattern))
                .orElse(declaration);
    }

    @Override
    public J visitMethodInvocation(J.MethodInvocation original, Integer unused) {
        Optional<Lifted> constant = edits.lifted(original);
        if (constant.isPresent() && original.getSimpleName().equals("compile")) {
            // The report finds the call's line by this id.
            return reference(constant.get(), original).withId(original.getName().getId());
        }
        J.MethodInvocation call = (J.MethodInvocation) super.visitMethodInvocation(original, unused);
        JavaType.Method type = call.getMethodType();
        if (constant.isPresent()) {
            return Calls.onConstant(call, reference(constant.get(), original).withPrefix(Space.EMPTY));
        } else if (type == null || !edits.changesType(original)) {
            return call;
        }
        return Calls.needsNoCursor(original) ? Calls.withoutCursor(call) : Calls.withType(call, RegexTypes.moved(type));
    }

    @Override
    public J visitMemberReference(J.MemberReference original, Integer unused) {
        J.MemberReference reference = (J.MemberReference) super.visitMemberReference(original, unused);
        JavaType.Method type = reference.getMethodType();
        if (type == null || type.isConstructor() || !edits.changesType(original)) {
            return reference;
        }
        JavaType.Method moved = RegexTypes.moved(type);
        return reference
                .withMethodType(moved)
                .withReference(reference.getReference().withSimpleName(moved.getName()));
    }

    @Override
    public J visitFieldAccess(J.FieldAccess access, Integer unused) {
        return movedTypeName(access, access.getSimpleName()).orElseGet(() -> super.visitFieldAccess(access, unused));
    }

    @Override
    public J visitIdentifier(J.Identifier name, Integer unused) {
        return edits.lifted(name)
                .<J>map(constant -> reference(constant, name))
                .or(() -> movedTypeName(name, name.getSimpleName()))
                .orElse(name);
    }

    private Optional<J> movedTypeName(Expression name, String simpleName) {
        JavaType.Class type = switch (simpleName) {
            case "Pattern" -> RegexTypes.REGEX_MATCHER;
            case "Matcher" -> RegexTypes.MATCH_CURSOR;
            default -> null;
        };
        if (type == null || Variables.typeOf(name) != null || !edits.changesType(name)) {
            return Optional.empty();
        }
        J moved = imports.name(type).withPrefix(name.getPrefix());
        return Optional.of(
                moved instanceof J.Identifier simple && name instanceof J.Identifier old
                        ? simple.withAnnotations(old.getAnnotations())
                        : moved);
    }

    private static Expression reference(Lifted constant, J replaced) {
        JavaType.Class owner = JavaType.ShallowClass.build(constant.holder().orElse(constant.name()));
        J.Identifier name = Nodes.constant(constant.name(), owner).withPrefix(replaced.getPrefix());
        return constant.holder()
                .<Expression>map(holder -> Nodes.qualified(Nodes.name(holder, owner), name))
                .orElse(name);
    }
}
