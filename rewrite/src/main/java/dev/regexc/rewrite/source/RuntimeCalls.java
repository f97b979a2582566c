package dev.regexc.rewrite.source;

import static org.openrewrite.Tree.randomId;

import java.util.ArrayList;
import java.util.List;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JContainer;
import org.openrewrite.java.tree.JRightPadded;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.Space;
import org.openrewrite.marker.Markers;

/** Builds the calls of {@code RegexCompiler}. They allow backtracking, so that no pattern which worked is refused. */
final class RuntimeCalls {
    private static final JavaType.Class COMPILER = JavaType.ShallowClass.build("dev.regexc.compiler.RegexCompiler");
    private static final JavaType.Method COMPILE = new JavaType.Method(
            null,
            Flag.Public.getBitMask() | Flag.Static.getBitMask(),
            COMPILER,
            "compileAllowingBacktracking",
            RegexTypes.REGEX_MATCHER,
            List.of("pattern", "flags"),
            List.of(JavaType.Primitive.String, JavaType.Primitive.Int),
            List.of(),
            List.of(),
            List.of(),
            List.of());

    private RuntimeCalls() {}

    /** What takes the place of {@code Pattern.compile(...)}. */
    static J.MethodInvocation inPlaceOf(J.MethodInvocation call, Imports imports) {
        List<Expression> arguments = new ArrayList<>(call.getArguments());
        if (arguments.size() == 1) {
            arguments.add(noFlags());
        }
        return call.withSelect((Expression) imports.name(COMPILER))
                .withName(call.getName().withSimpleName(COMPILE.getName()).withType(COMPILE))
                .withMethodType(COMPILE)
                .withArguments(arguments);
    }

    /** A call that compiles a text. */
    static J.MethodInvocation around(Expression text, Imports imports) {
        return new J.MethodInvocation(
                        randomId(),
                        text.getPrefix(),
                        Markers.EMPTY,
                        JRightPadded.build((Expression) imports.name(COMPILER)),
                        null,
                        Nodes.name(COMPILE.getName(), COMPILE),
                        JContainer.<Expression>empty(),
                        COMPILE)
                .withArguments(List.of(text.withPrefix(Space.EMPTY), noFlags()));
    }

    /** What takes the place of {@code Pattern::compile}. */
    static J.Lambda inPlaceOf(J.MemberReference reference, String parameter, Imports imports) {
        J.Identifier name = Nodes.name(parameter, JavaType.Primitive.String);
        return new J.Lambda(
                reference.getId(),
                reference.getPrefix(),
                Markers.EMPTY,
                new J.Lambda.Parameters(
                        randomId(), Space.EMPTY, Markers.EMPTY, false, List.of(JRightPadded.build(name))),
                Space.SINGLE_SPACE,
                around(name.withId(randomId()).withPrefix(Space.SINGLE_SPACE), imports),
                reference.getType());
    }

    private static J.Literal noFlags() {
        return new J.Literal(randomId(), Space.SINGLE_SPACE, Markers.EMPTY, 0, "0", null, JavaType.Primitive.Int);
    }
}
