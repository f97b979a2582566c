package dev.regexc.processor.model;

import static javax.tools.Diagnostic.Kind.ERROR;
import static javax.tools.Diagnostic.Kind.WARNING;

import dev.regexc.compiler.check.PatternCheck;
import dev.regexc.compiler.plan.LexerPlan;
import dev.regexc.compiler.plan.LexerPlanner;
import dev.regexc.compiler.plan.Member;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.plan.SetPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.tools.Diagnostic;

/** Checks an enum whose constants have {@code @Regex}, and builds the model of its set or its lexer. */
public final class EnumReader {
    public static final String LEXER = "dev.regexc.Lexer";

    /** The element of {@code @Lexer}, and the name of its rule in messages. */
    private static final String SKIP = "skip";

    private final Inspection inspection;
    private final List<? extends Element> constants;

    private EnumReader(Inspection inspection) {
        this.inspection = inspection;
        this.constants = inspection.type().getEnclosedElements().stream()
                .filter(element -> element.getKind() == ElementKind.ENUM_CONSTANT)
                .toList();
    }

    /** Whether an annotated element is a type with {@code @Lexer}, or one of its constants. */
    public static boolean isPartOfLexer(Element annotated) {
        Element type = annotated.getKind() == ElementKind.ENUM_CONSTANT ? TypeSystem.ownerOf(annotated) : annotated;
        return TypeSystem.annotation(type, LEXER).isPresent();
    }

    public static Optional<SetModel> readSet(Inspection inspection) {
        EnumReader reader = new EnumReader(inspection);
        inspection.checkNameable("enum");
        List<Member> members = reader.members();
        if (inspection.failed()) {
            return Optional.empty();
        }
        SetPlan plan = SetPlan.of(reader.constants.size(), members, inspection.options());
        return Optional.of(new SetModel(inspection.typeRef(), inspection.isPublic(), plan));
    }

    public static Optional<LexerModel> readLexer(Inspection inspection) {
        Element type = inspection.type();
        if (type.getKind() != ElementKind.ENUM) {
            inspection.error(type, """
                    @Lexer is for enums, and %s is not one
                    Declare an enum with a constant for each kind of token, and put @Regex on each.""", type.getSimpleName());
            return Optional.empty();
        }
        if (RegexAnnotation.isOn(type)) {
            inspection.error(
                    type,
                    "@Lexer enum %s cannot have @Regex itself\nPut each pattern on a constant.",
                    type.getSimpleName());
        }
        inspection.checkNameable("@Lexer enum");
        return Optional.of(
                new LexerModel(inspection.typeRef(), inspection.isPublic(), new EnumReader(inspection).lexer()));
    }

    /** Those whose patterns compile. */
    private List<Member> members() {
        long count = constants.stream().filter(RegexAnnotation::isOn).count();
        if (!inspection.isWithinLimit(count, "constants with @Regex")) {
            return List.of();
        }
        boolean isCrowd = count > Member.MAX_WITH_TABLES;
        Options options = isCrowd ? new Options(inspection.options().accelerators(), true) : inspection.options();
        List<Member> members = new ArrayList<>();
        for (int ordinal = 0; ordinal < constants.size(); ordinal++) {
            int number = ordinal;
            Element constant = constants.get(ordinal);
            if (RegexAnnotation.isOn(constant)) {
                inspection
                        .planOf(constant, options)
                        .ifPresent(plan -> members.add(
                                new Member(number, constant.getSimpleName().toString(), plan)));
            }
        }
        if (isCrowd) {
            // A lone pattern gets this warning from its tables.
            members.stream()
                    .filter(Member::neverMatches)
                    .forEach(member -> report(WARNING, member.number(), PatternCheck.NEVER_MATCHES));
        }
        return members;
    }

    /** A faulty rule is left out, so that the others are still checked against each other. */
    private LexerPlan lexer() {
        if (constants.stream().noneMatch(RegexAnnotation::isOn)) {
            inspection.error(
                    inspection.type(),
                    "@Lexer enum %s has no rules\nPut @Regex on a constant for each kind of token.",
                    inspection.type().getSimpleName());
        }
        List<Member> candidates = new ArrayList<>(members());
        skipRule().ifPresent(candidates::add);
        List<Member> rules = new ArrayList<>();
        for (Member rule : candidates) {
            LexerPlanner.error(rule)
                    .ifPresentOrElse(error -> report(ERROR, rule.number(), error), () -> rules.add(rule));
        }
        LexerPlan plan = LexerPlanner.plan(constants.size(), rules, inspection.options());
        plan.warnings().forEach((rule, warning) -> report(WARNING, rule, warning));
        return plan;
    }

    private Optional<Member> skipRule() {
        int number = constants.size();
        String pattern = annotationOf(number).get(SKIP, String.class).constant();
        if (pattern.isEmpty()) {
            return Optional.empty();
        }
        PatternCheck check = PatternCheck.of(pattern, 0, false, inspection.options());
        check.errors().forEach(error -> report(ERROR, number, error));
        check.warnings().forEach(warning -> report(WARNING, number, warning));
        return check.plan().map(plan -> new Member(number, SKIP, plan));
    }

    private RegexAnnotation annotationOf(int rule) {
        return rule < constants.size()
                ? new RegexAnnotation(constants.get(rule), inspection.system().elements())
                : new RegexAnnotation(
                        inspection.type(), LEXER, inspection.system().elements());
    }

    private void report(Diagnostic.Kind kind, int rule, String message) {
        RegexAnnotation annotation = annotationOf(rule);
        if (kind == ERROR || !annotation.suppressesWarnings()) {
            String element = rule < constants.size() ? "value" : SKIP;
            inspection.report(annotation.problem(kind, annotation.get(element, String.class), message));
        }
    }
}
