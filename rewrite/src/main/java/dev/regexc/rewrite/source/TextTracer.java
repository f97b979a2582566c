package dev.regexc.rewrite.source;

import static dev.regexc.rewrite.source.RegexTypes.isString;

import dev.regexc.rewrite.source.ConstantFolder.Folded;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.Tree;
import org.openrewrite.java.MethodMatcher;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.MethodCall;
import org.openrewrite.java.tree.TypeTree;

/**
 * Follows the text of a pattern backward from the call that compiles it, through variables, parameters and getters, to
 * the constants that it can be. If they move, each {@code String} on the way becomes a {@code RegexMatcher}, and each
 * other use of such a variable gets {@code .pattern()}. Where that is not possible it notes an obstacle, and goes on, so
 * that the constants are still counted.
 */
final class TextTracer {
    /** A constant expression at the start of the way. */
    record Source(Cursor at, Folded text) {}

    private static final List<MethodMatcher> COLLECTS = Stream.of(
                    "*..* of(..)",
                    "java.util.Arrays asList(..)",
                    "java.util.Arrays stream(..)",
                    "java.util.Collections *(..)")
            .map(MethodMatcher::new)
            .toList();

    private final CodeBase codeBase;
    private final ConstantFolder folder;
    private final Exposure exposure;
    private final Flows flows;

    /** The uses of variables and getters that lie on a way, as opposed to their other uses. */
    private final Set<UUID> followed = new HashSet<>();

    TextTracer(CodeBase codeBase, Exposure exposure, Flows flows) {
        this.codeBase = codeBase;
        this.folder = new ConstantFolder(codeBase);
        this.exposure = exposure;
        this.flows = flows;
    }

    /** The place of a tree that has or names the type {@code String}, and would have {@code RegexMatcher} instead. */
    static String textPlace(Tree tree) {
        return "text " + tree.getId();
    }

    boolean isFollowed(Tree use) {
        return followed.contains(use.getId());
    }

    /** @param place that of the call, which all the places on the way are joined with */
    List<Source> sources(Cursor text, String place) {
        Trace trace = new Trace(place);
        trace.value(text);
        return trace.sources;
    }

    /** The constants in an array, a collection or a stream of texts. */
    List<Source> elements(Cursor texts, String place) {
        Trace trace = new Trace(place);
        trace.elements(texts);
        return trace.sources;
    }

    private final class Trace {
        final List<Source> sources = new ArrayList<>();
        private final Set<UUID> seen = new HashSet<>();
        private final String place;

        Trace(String place) {
            this.place = place;
        }

        private boolean isNew(Cursor at) {
            return seen.add(Cursors.tree(at).getId());
        }

        private void include(Cursor at) {
            flows.join(textPlace(at.getValue()), place);
            flows.requireFit(place, at);
        }

        private void block(Reason reason, String detail, Cursor at) {
            flows.block(place, reason, detail, at);
        }

        private void unknown(Cursor at) {
            block(Reason.NOT_CONSTANT, "it meets a pattern that is not constant", at);
        }

        void value(Cursor at) {
            if (!isNew(at)) {
                return;
            }
            J tree = at.getValue();
            Optional<Folded> constant = folder.fold(at).filter(folded -> folded.value() instanceof String);
            if (constant.isPresent()) {
                include(at);
                sources.add(new Source(at, constant.get()));
            } else if (tree instanceof J.Parentheses<?> parentheses) {
                value(new Cursor(at, parentheses.getTree()));
            } else if (tree instanceof J.Ternary choice) {
                value(new Cursor(at, choice.getTruePart()));
                value(new Cursor(at, choice.getFalsePart()));
            } else if (tree instanceof J.Binary) {
                concatenation(at);
            } else if (tree instanceof J.ArrayAccess access) {
                elements(new Cursor(at, access.getIndexed()));
            } else if (tree instanceof J.MethodInvocation call) {
                getter(call, at);
            } else {
                followed.add(tree.getId());
                codeBase.declarator(at).ifPresentOrElse(this::variable, () -> unknown(at));
            }
        }

        /** In {@code "^" + name + "$"}, each constant that {@code name} can be makes a constant pattern. */
        private void concatenation(Cursor at) {
            List<Cursor> open = operands(at)
                    .filter(operand -> folder.fold(operand).isEmpty())
                    .toList();
            if (open.size() == 1 && isString(open.get(0).<Expression>getValue().getType())) {
                block(Reason.COMPUTED, "it is joined with other text", at);
                value(open.get(0));
            } else {
                unknown(at);
            }
        }

        private Stream<Cursor> operands(Cursor at) {
            return at.getValue() instanceof J.Binary sum
                    ? Stream.of(sum.getLeft(), sum.getRight()).flatMap(operand -> operands(new Cursor(at, operand)))
                    : Stream.of(at);
        }

        private void variable(Cursor declarator) {
            if (!isNew(declarator)) {
                return;
            }
            J.VariableDeclarations.NamedVariable variable = declarator.getValue();
            Cursor at = declarator.getParentTreeCursor();
            J.VariableDeclarations declaration = at.getValue();
            retype(declaration.getTypeExpression(), at);
            exposure.ofVariable(declarator).forEach(obstacle -> flows.block(place, obstacle));
            whyItStaysText(declarator)
                    .ifPresent(
                            why -> block(Reason.UNPROVEN, "the variable " + variable.getSimpleName() + " " + why, at));
            codeBase.uses(declarator).forEach(this::use);
            Cursor owner = at.getParentTreeCursor();
            if (owner.getValue() instanceof J.MethodDeclaration method) {
                parameter(owner, method.getParameters().indexOf(declaration));
            } else if (owner.getValue() instanceof J.ForEachLoop loop) {
                elements(new Cursor(
                        new Cursor(owner, loop.getControl()), loop.getControl().getIterable()));
            } else if (owner.getValue() instanceof J.Lambda) {
                Cursors.streamBefore(owner).ifPresent(this::elements);
                unknown(at);
            } else if (variable.getInitializer() != null) {
                value(new Cursor(declarator, variable.getInitializer()));
            } else if (!(owner.getValue() instanceof J.Block)) {
                unknown(at);
            }
        }

        private Optional<String> whyItStaysText(Cursor declarator) {
            J.VariableDeclarations.NamedVariable variable = declarator.getValue();
            Cursor at = declarator.getParentTreeCursor();
            J.VariableDeclarations declaration = at.getValue();
            boolean isFinal = declaration.hasModifier(J.Modifier.Type.Final) || Cursors.isInInterface(at);
            Expression initializer = variable.getInitializer();
            if (declaration.getVariables().size() > 1) {
                return Optional.of("is declared together with another");
            } else if (Cursors.isMember(at) && initializer == null && !isFinal) {
                return Optional.of("may be null");
            } else if (isFinal
                    && initializer != null
                    && folder.fold(new Cursor(declarator, initializer))
                            .filter(Folded::exact)
                            .isPresent()) {
                return Optional.of("is a constant, which an annotation or a switch may need");
            }
            return codeBase.uses(declarator).stream()
                            .allMatch(use -> codeBase.declarator(use)
                                    .map(Cursors::tree)
                                    .filter(variable::isScope)
                                    .isPresent())
                    ? Optional.empty()
                    : Optional.of("is in a class that two modules declare");
        }

        /** A mock would be told to expect or to return a text, and get a matcher. */
        private void checkNotMocked(Cursor call) {
            Stream<J> around = Stream.concat(
                    Stream.of(Cursors.parent(call)),
                    call.getValue() instanceof J.MethodInvocation own
                            ? Stream.<J>ofNullable(own.getSelect())
                            : Stream.empty());
            if (around.flatMap(tree -> Methods.callee(tree).stream())
                    .anyMatch(method ->
                            RegexTypes.nameOf(method.getDeclaringType()).matches("org\\.(mockito|easymock)\\..*"))) {
                block(Reason.FRAMEWORK, "its text goes through a method that is mocked", call);
            }
        }

        private void retype(@Nullable TypeTree type, Cursor declaration) {
            if (type != null && isString(type.getType())) {
                include(new Cursor(
                        declaration, type instanceof J.AnnotatedType annotated ? annotated.getTypeExpression() : type));
            } else {
                unknown(declaration);
            }
        }

        private void use(Cursor at) {
            include(at);
            Cursor user = Cursors.user(at);
            J tree = at.getValue();
            if (user.getValue() instanceof J.Assignment assignment
                    && tree.isScope(assignment.getVariable().unwrap())) {
                followed.add(tree.getId());
                value(new Cursor(user, assignment.getAssignment()));
                if (!Flows.isDiscarded(user)) {
                    block(Reason.UNPROVEN, "the value of an assignment is used", user);
                }
            } else if (user.getValue() instanceof J.AssignmentOperation append
                    && tree.isScope(append.getVariable().unwrap())) {
                unknown(user);
            }
        }

        private void parameter(Cursor method, int index) {
            if (!signature(method, index)) {
                return;
            }
            for (Cursor relative : codeBase.methods().family(method)) {
                if (Methods.part(relative, index).getValue() instanceof J.VariableDeclarations parameter) {
                    variable(new Cursor(
                            Methods.part(relative, index),
                            parameter.getVariables().get(0)));
                }
            }
            for (Cursor call : codeBase.methods().calls(method)) {
                checkNotMocked(call);
                List<Expression> arguments = call.<MethodCall>getValue().getArguments();
                if (call.getValue() instanceof J.MemberReference || index >= arguments.size()) {
                    unknown(call);
                } else if (callerCanCompile(call, index)) {
                    flows.compileAtRunTime(new Cursor(call, arguments.get(index)), place);
                } else {
                    value(new Cursor(call, arguments.get(index)));
                }
            }
            // Both would take a RegexMatcher, or a call would choose the other.
            if (codeBase.methods().overloads(method).stream()
                    .map(JavaType.Method::getParameterTypes)
                    .anyMatch(types -> types.size()
                                    == method.<J.MethodDeclaration>getValue()
                                            .getParameters()
                                            .size()
                            && RegexTypes.isTracked(types.get(index)))) {
                block(Reason.UNPROVEN, "its text is passed to a method that has an overload for a Pattern", method);
            }
        }

        /** An argument that is never a constant can be compiled where it is passed, if that changes no order of effects. */
        private boolean callerCanCompile(Cursor call, int index) {
            MethodCall tree = call.getValue();
            return flows.mayUseCompiler()
                    && new EagerUses(codeBase).compilesAtOnce(tree, index)
                    && new TextTracer(codeBase, exposure, new Flows(unit -> Optional.empty(), false))
                            .sources(new Cursor(call, tree.getArguments().get(index)), place)
                            .isEmpty();
        }

        /** Notes who else depends on a signature, and tells whether it is resolved. */
        private boolean signature(Cursor method, int index) {
            exposure.ofMethod(method, index).forEach(obstacle -> flows.block(place, obstacle));
            return method.<J.MethodDeclaration>getValue().getMethodType() != null;
        }

        /** Only a method that does nothing but return a value is followed, so that no order of effects can change. */
        private void getter(J.MethodInvocation call, Cursor at) {
            JavaType.Method type = call.getMethodType();
            List<Cursor> declarations =
                    type == null || !type.getParameterTypes().isEmpty()
                            ? List.of()
                            : codeBase.methods().declarations(type);
            if (declarations.isEmpty()) {
                unknown(at);
            }
            followed.add(call.getId());
            declarations.forEach(this::result);
        }

        private void result(Cursor at) {
            if (!isNew(at) || !signature(at, Methods.RESULT)) {
                return;
            }
            J.MethodDeclaration method = at.getValue();
            retype(method.getReturnTypeExpression(), at);
            codeBase.methods().family(at).forEach(this::result);
            for (Cursor call : codeBase.methods().calls(at)) {
                include(call);
                checkNotMocked(call);
                if (call.getValue() instanceof J.MemberReference) {
                    block(Reason.UNPROVEN, "its text is the result of a method reference", call);
                }
            }
            J.Block body = method.getBody();
            if (body != null
                    && body.getStatements().size() == 1
                    && body.getStatements().get(0) instanceof J.Return result
                    && result.getExpression() != null) {
                value(new Cursor(new Cursor(new Cursor(at, body), result), result.getExpression()));
            } else if (body != null || codeBase.methods().family(at).size() == 1) {
                // A method that nothing implements is that of an annotation or of a proxy.
                unknown(at);
            }
        }

        /** The constants in a container are counted, but do not move. */
        void elements(Cursor at) {
            if (!isNew(at)) {
                return;
            }
            block(Reason.COMPUTED, "its text is kept in an array or a collection", at);
            J tree = at.getValue();
            if (tree instanceof J.NewArray array && array.getInitializer() != null) {
                array.getInitializer().forEach(element -> elementOrContainer(new Cursor(at, element)));
            } else if (tree instanceof J.MethodInvocation call
                    && COLLECTS.stream().anyMatch(matcher -> matcher.matches(call))) {
                call.getArguments().forEach(argument -> elementOrContainer(new Cursor(at, argument)));
            } else if (tree instanceof J.MethodInvocation call
                    && call.getSimpleName().equals("stream")
                    && call.getSelect() != null) {
                elements(new Cursor(at, call.getSelect()));
            } else {
                codeBase.declarator(at).ifPresent(this::elementsOfVariable);
            }
        }

        private void elementOrContainer(Cursor at) {
            if (isString(at.<Expression>getValue().getType())) {
                value(at);
            } else {
                elements(at);
            }
        }

        private void elementsOfVariable(Cursor declarator) {
            Expression initializer =
                    declarator.<J.VariableDeclarations.NamedVariable>getValue().getInitializer();
            J.VariableDeclarations declaration =
                    declarator.getParentTreeCursor().getValue();
            Cursor owner = declarator.getParentTreeCursor().getParentTreeCursor();
            if (initializer != null) {
                elements(new Cursor(declarator, initializer));
            } else if (owner.getValue() instanceof J.MethodDeclaration method && method.getMethodType() != null) {
                int index = method.getParameters().indexOf(declaration);
                for (Cursor call : codeBase.methods().calls(owner)) {
                    call.<MethodCall>getValue().getArguments().stream()
                            .skip(index)
                            .limit(declaration.getVarargs() == null ? 1 : Long.MAX_VALUE)
                            .forEach(argument -> elementOrContainer(new Cursor(call, argument)));
                }
            }
        }
    }
}
