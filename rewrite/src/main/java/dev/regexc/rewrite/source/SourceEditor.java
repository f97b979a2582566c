package dev.regexc.rewrite.source;

import dev.regexc.rewrite.source.Host.Lifted;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.Tree;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.java.JavaVisitor;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JRightPadded;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.Javadoc;
import org.openrewrite.java.tree.Space;
import org.openrewrite.java.tree.Statement;
import org.openrewrite.java.tree.TypeTree;

/** Carries out the {@link Edits} of one file. */
final class SourceEditor extends JavaVisitor<Integer> {
    private final J.CompilationUnit unit;
    private final Edits edits;
    private final Analysis analysis;
    private final Imports imports;
    private final int width;

    private SourceEditor(J.CompilationUnit unit, Edits edits, ImportOrder order, int width) {
        this.width = width;
        this.unit = unit;
        this.edits = edits;
        this.analysis = edits.analysis();
        this.imports = new Imports(unit, edits.codeBase(), order);
    }

    /** Returns the file as it is to be, unless it stays as it is. */
    @SuppressWarnings("ReferenceEquality") // A visitor returns the same object for a tree that it has not changed.
    static Optional<J.CompilationUnit> edit(J.CompilationUnit unit, Edits edits, ImportOrder order, int width) {
        SourceEditor editor = new SourceEditor(unit, edits, order, width);
        J.CompilationUnit edited = (J.CompilationUnit) editor.visitNonNull(unit, 0);
        if (edited == unit) {
            return Optional.empty();
        }
        Layout layout = Layout.of(unit, width);
        return Optional.of(new LineBreaker(unit, layout).apply(editor.imports.update(edited, layout)));
    }

    private Fields fields() {
        return new Fields(Layout.of(unit, width), imports, analysis);
    }

    @Override
    public @Nullable J visit(@Nullable Tree tree, Integer unused) {
        J edited = visitText(tree, unused);
        return tree instanceof Expression text
                        && edited instanceof Expression argument
                        && !RegexTypes.isTracked(text.getType())
                        && analysis.compilesAtRunTime(tree)
                ? RuntimeCalls.around(argument, imports)
                : edited;
    }

    /** Handles the trees that held the text of a pattern: constants, the names of types, and the uses of variables. */
    private @Nullable J visitText(@Nullable Tree tree, Integer unused) {
        if (!(tree instanceof Expression expression) || !analysis.becomesMatcher(tree)) {
            return super.visit(tree, unused);
        }
        Optional<Lifted> constant = edits.lifted(expression);
        if (constant.isPresent()) {
            return reference(constant.get(), expression).withId(LineNumbers.idOf(expression));
        } else if (!(tree instanceof J.MethodInvocation) && Variables.typeOf(expression) == null) {
            boolean isInferred =
                    tree instanceof J.Identifier name && !name.getSimpleName().equals("String");
            return isInferred ? expression : renamed(expression, RegexTypes.REGEX_MATCHER);
        }
        Expression use = (Expression) Objects.requireNonNull(super.visit(tree, unused));
        return analysis.isFollowed(tree) ? use : Nodes.patternOf(use);
    }

    @Override
    public J visitClassDeclaration(J.ClassDeclaration original, Integer unused) {
        J.ClassDeclaration type = (J.ClassDeclaration) super.visitClassDeclaration(original, unused);
        return edits.host(original)
                .map(host -> type.withBody(fields().addTo(type, host)))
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
                .map(pattern -> fields().annotate(declaration, pattern))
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
        } else if (type != null && getCursor().firstEnclosing(Javadoc.class) != null) {
            return link(call, type);
        } else if (type == null || !analysis.moves(original)) {
            return call;
        } else if (CallScanner.compiles(type)
                && original.getSimpleName().equals("compile")
                && analysis.compilesAtRunTime(original)) {
            return RuntimeCalls.inPlaceOf(call, imports);
        } else if (CallScanner.compiles(type) && !analysis.hasOwnText(original)) {
            return Calls.onMatcher(call);
        }
        return Calls.needsNoCursor(original) ? Calls.withoutCursor(call) : Calls.withType(call, RegexTypes.moved(type));
    }

    @Override
    public J visitMemberReference(J.MemberReference original, Integer unused) {
        J.MemberReference reference = (J.MemberReference) super.visitMemberReference(original, unused);
        JavaType.Method type = reference.getMethodType();
        if (type == null || type.isConstructor() || !analysis.moves(original)) {
            return reference;
        }
        if (analysis.compilesAtRunTime(original)) {
            return RuntimeCalls.inPlaceOf(
                    original, ConstantNames.unique("regex", UsedNames.all(unit)::contains), imports);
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
        if (type == null || Variables.typeOf(name) != null || !analysis.moves(name)) {
            return Optional.empty();
        }
        return Optional.of(renamed(name, type));
    }

    private Expression renamed(Expression name, JavaType.Class type) {
        Expression moved = imports.name(type).withPrefix(name.getPrefix());
        return moved instanceof J.Identifier simple && name instanceof J.Identifier old
                ? simple.withAnnotations(old.getAnnotations())
                : moved;
    }

    /** A link in Javadoc names the types of a method's parameters. */
    private J link(J.MethodInvocation link, JavaType.Method type) {
        List<Cursor> declarations = edits.codeBase().methods().declarations(type);
        return link.withArguments(ListUtils.map(link.getArguments(), (Integer index, Expression name) -> {
            if (declarations.isEmpty()
                    || !(Methods.part(declarations.get(0), index).getValue()
                            instanceof J.VariableDeclarations parameter)
                    || parameter.getTypeExpression() == null) {
                return name;
            }
            TypeTree written = parameter.getTypeExpression();
            if (analysis.becomesMatcher(written)) {
                return renamed(name, RegexTypes.REGEX_MATCHER);
            }
            return analysis.moves(written) && RegexTypes.isPatternOrMatcher(written.getType())
                    ? renamed(name, (JavaType.Class) RegexTypes.moved(Objects.requireNonNull(written.getType())))
                    : name;
        }));
    }

    private static Expression reference(Lifted constant, J replaced) {
        JavaType.Class owner = JavaType.ShallowClass.build(constant.holder());
        return Nodes.qualified(
                Nodes.name(constant.holder(), owner),
                Nodes.constant(constant.name(), owner).withPrefix(replaced.getPrefix()));
    }
}
