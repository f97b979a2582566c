package dev.regexc.processor;

import dev.regexc.processor.codegen.CasesFile;
import dev.regexc.processor.codegen.LexerFile;
import dev.regexc.processor.codegen.MatcherFile;
import dev.regexc.processor.codegen.RegexesFile;
import dev.regexc.processor.codegen.SetFile;
import dev.regexc.processor.model.CasesReader;
import dev.regexc.processor.model.EnumReader;
import dev.regexc.processor.model.FieldReader;
import dev.regexc.processor.model.Inspection;
import dev.regexc.processor.model.InterfaceReader;
import dev.regexc.processor.model.Model;
import dev.regexc.processor.model.RecordReader;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.lang.model.element.Element;

/** A kind of declaration, with its reader and its writer. A type gets one generated class for each form that it has. */
enum Form {
    INTERFACE,
    RECORD,
    CASES,
    FIELDS,
    SET,
    LEXER;

    /** A class to generate. */
    record Output(Model model, Supplier<String> source) {}

    /** The form that an annotated type or member is part of. The reader of interfaces reports what fits no form. */
    static Form of(String annotation, Element annotated) {
        if (annotation.equals(CasesReader.ANNOTATION)) {
            return CASES;
        }
        if (EnumReader.isPartOfLexer(annotated)) {
            return LEXER;
        }
        return switch (annotated.getKind()) {
            case ENUM_CONSTANT -> SET;
            case FIELD -> FIELDS;
            case RECORD -> RECORD;
            default -> INTERFACE;
        };
    }

    /** Empty if there is an error, which the inspection then has. */
    Optional<Output> read(Inspection inspection) {
        return switch (this) {
            case INTERFACE -> output(inspection, InterfaceReader.read(inspection), MatcherFile::source);
            case RECORD -> output(inspection, RecordReader.read(inspection), MatcherFile::source);
            case CASES -> output(inspection, CasesReader.read(inspection), CasesFile::source);
            case FIELDS -> output(inspection, FieldReader.read(inspection), RegexesFile::source);
            case SET -> output(inspection, EnumReader.readSet(inspection), SetFile::source);
            case LEXER -> output(inspection, EnumReader.readLexer(inspection), LexerFile::source);
        };
    }

    private static <M extends Model> Optional<Output> output(
            Inspection inspection, Optional<M> read, Function<M, String> writer) {
        read.ifPresent(inspection::checkNameIsFree);
        return read.filter(model -> !inspection.failed()).map(model -> new Output(model, () -> writer.apply(model)));
    }
}
