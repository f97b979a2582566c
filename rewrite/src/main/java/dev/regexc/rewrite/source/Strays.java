package dev.regexc.rewrite.source;

import dev.regexc.compiler.hazard.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.openrewrite.Cursor;
import org.openrewrite.java.MethodMatcher;
import org.openrewrite.java.tree.J;

/** Finds the constant patterns that no call in the project compiles. They cannot move, but they count. */
final class Strays extends CodeVisitor {
    record Stray(Cursor at, String text, Set<Call> calls, Obstacle obstacle) {}

    private static final MethodMatcher COMPILE = new MethodMatcher("java.util.regex.Pattern compile(String)");
    private static final MethodMatcher SCANNER = new MethodMatcher("java.util.Scanner *(String, ..)");
    private static final Set<String> VALIDATION =
            Set.of("jakarta.validation.constraints.Pattern", "javax.validation.constraints.Pattern");

    private final ConstantFolder folder;
    private final TextTracer tracer;
    private final List<Stray> found = new ArrayList<>();

    private Strays(CodeBase codeBase, TextTracer tracer) {
        this.folder = new ConstantFolder(codeBase);
        this.tracer = tracer;
    }

    static List<Stray> in(List<J.CompilationUnit> units, CodeBase codeBase, TextTracer tracer) {
        Strays strays = new Strays(codeBase, tracer);
        units.forEach(unit -> strays.visit(unit, 0));
        return strays.found;
    }

    @Override
    void inspect(J tree) {
        Cursor at = getCursor();
        if (tree instanceof J.Assignment member
                && member.getVariable() instanceof J.Identifier name
                && name.getSimpleName().equals("regexp")
                && Cursors.parent(at) instanceof J.Annotation annotation
                && VALIDATION.contains(RegexTypes.nameOf(annotation.getType()))) {
            compiledBy("Bean Validation", Call.MATCHES, new Cursor(at, member.getAssignment()));
        } else if (tree instanceof J.MethodInvocation call && SCANNER.matches(call)) {
            compiledBy(
                    "Scanner." + call.getSimpleName(),
                    Call.FIND,
                    new Cursor(at, call.getArguments().get(0)));
        } else if (tree instanceof J.MemberReference reference && COMPILE.matches(reference.getMethodType())) {
            Obstacle obstacle = new Obstacle(Reason.COMPUTED, "its text is kept in an array or a collection", at);
            Cursors.streamBefore(at).stream()
                    .flatMap(stream -> tracer.elements(stream, TextTracer.textPlace(tree)).stream())
                    .forEach(source -> found.add(
                            new Stray(source.at(), source.text().value().toString(), Call.USUAL, obstacle)));
        }
    }

    private void compiledBy(String library, Call call, Cursor text) {
        folder.fold(text)
                .ifPresent(folded -> found.add(new Stray(
                        text,
                        folded.value().toString(),
                        Set.of(call),
                        new Obstacle(Reason.LIBRARY, library + " compiles it", text))));
    }
}
