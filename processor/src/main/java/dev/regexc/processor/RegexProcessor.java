package dev.regexc.processor;

import com.google.auto.service.AutoService;
import dev.regexc.compiler.plan.Options;
import dev.regexc.processor.model.CasesReader;
import dev.regexc.processor.model.EnumReader;
import dev.regexc.processor.model.Inspection;
import dev.regexc.processor.model.Model;
import dev.regexc.processor.model.Problem;
import dev.regexc.processor.model.RegexAnnotation;
import dev.regexc.processor.model.UnresolvedException;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedOptions;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;

/** Generates a class for each {@link Form} of declaration that a type has. */
@AutoService(Processor.class)
@SupportedAnnotationTypes({RegexAnnotation.NAME, CasesReader.ANNOTATION, EnumReader.LEXER, RegexProcessor.SPI + "*"})
@SupportedOptions({RegexProcessor.ACCELERATORS, RegexProcessor.FALLBACK})
public final class RegexProcessor extends AbstractProcessor {
    /** The annotations on generated classes are here. They are claimed, and need no processing. */
    static final String SPI = "dev.regexc.spi.";

    static final String ACCELERATORS = "regexc.accelerators";
    static final String FALLBACK = "regexc.fallback";

    /** One class to generate. */
    private record Task(TypeElement type, Form form) {}

    /** Two modules may each have a type of one name. The module is "" if it has no name. */
    private record TypeKey(String module, String name) {}

    private Options options = Options.DEFAULT;
    private boolean hasCheckedRuntime;

    private final List<Task> deferred = new ArrayList<>();

    // Types are remembered by name, because an element is only good for one round.
    private final Set<TypeKey> typesInSource = new HashSet<>();
    private final Map<TypeKey, String> typeOfClass = new HashMap<>();

    /** Several methods or types may share a faulty record or an inherited method. */
    private final Set<Problem> reported = new HashSet<>();

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public synchronized void init(ProcessingEnvironment environment) {
        super.init(environment);
        options = new Options(
                option(ACCELERATORS, Options.DEFAULT.accelerators()),
                option(FALLBACK, Options.DEFAULT.forceFallback()));
    }

    private boolean option(String name, boolean byDefault) {
        String value = processingEnv.getOptions().getOrDefault(name, Boolean.toString(byDefault));
        if (!"true".equals(value) && !"false".equals(value)) {
            String message =
                    "option -A%s must be true or false, but is \"%s\"".formatted(name, value == null ? "" : value);
            processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, message);
        }
        return Boolean.parseBoolean(value);
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // An unclaimed annotation fails a build with -Xlint:all -Werror.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        ElementFilter.typesIn(round.getRootElements()).forEach(type -> typesInSource.add(keyOf(type)));
        Set<Task> tasks = new LinkedHashSet<>();
        deferred.forEach(task -> tasks.add(new Task(renewed(task.type()), task.form())));
        deferred.clear();
        for (TypeElement annotation : annotations) {
            if (nameOf(annotation).startsWith(SPI)) {
                continue;
            }
            for (Element annotated : round.getElementsAnnotatedWith(annotation)) {
                ownerOf(annotated).ifPresent(type -> tasks.add(new Task(type, Form.of(nameOf(annotation), annotated))));
            }
        }
        if (!tasks.isEmpty() && !hasCheckedRuntime) {
            hasCheckedRuntime = true;
            Task first = tasks.iterator().next();
            RuntimeCheck.of(processingEnv, first.type()).ifPresent(problem -> report(problem, first.type()));
        }
        tasks.forEach(task -> process(task, round));
        return true;
    }

    /** The type that is or declares an annotated element. The compiler itself rejects any other place. */
    private static Optional<TypeElement> ownerOf(Element annotated) {
        if (isImplicitAccessor(annotated)) {
            return Optional.empty();
        }
        boolean isMember =
                annotated.getKind() == ElementKind.METHOD || annotated.getKind().isField();
        Element owner = isMember ? Objects.requireNonNull(annotated.getEnclosingElement()) : annotated;
        return ElementFilter.typesIn(List.of(owner)).stream().findFirst();
    }

    /** A record component passes its annotation to a field and to an accessor. One error, on the field, is enough. */
    private static boolean isImplicitAccessor(Element method) {
        return method.getKind() == ElementKind.METHOD
                && ElementFilter.fieldsIn(Objects.requireNonNull(method.getEnclosingElement())
                                .getEnclosedElements())
                        .stream()
                        .anyMatch(field -> field.getSimpleName().equals(method.getSimpleName())
                                && !field.getModifiers().contains(Modifier.STATIC)
                                && RegexAnnotation.isOn(field));
    }

    private void process(Task task, RoundEnvironment round) {
        TypeElement type = task.type();
        try {
            Inspection inspection = new Inspection(type, processingEnv, round.processingOver(), options);
            Optional<Form.Output> output = task.form().read(inspection);
            inspection.problems().forEach(problem -> report(problem, type));
            if (output.isPresent() && !round.errorRaised()) {
                generate(output.get(), type);
            }
        } catch (UnresolvedException e) {
            if (round.processingOver()) {
                error(
                        type,
                        "cannot generate a matcher for %s: %s\nDeclare or import it, or run the processor that generates it."
                                .formatted(type.getSimpleName(), e.getMessage()));
            } else {
                deferred.add(task);
            }
        } catch (IOException e) {
            error(type, "cannot write the matcher for %s: %s".formatted(type.getSimpleName(), e.getMessage()));
        } catch (OutOfMemoryError | StackOverflowError e) {
            error(
                    type,
                    "regexc ran out of memory or stack on %s\nSimplify the pattern, or give the compiler more (-Xmx, -Xss)."
                            .formatted(type.getSimpleName()));
        } catch (RuntimeException | AssertionError e) {
            error(
                    type,
                    "regexc failed on %s: %s\nThis is a bug in regexc. Please report it with this type."
                            .formatted(type.getSimpleName(), e));
        }
    }

    private void generate(Form.Output output, TypeElement type) throws IOException {
        Model model = output.model();
        String name = model.qualifiedClassName();
        String rival = typeOfClass.putIfAbsent(new TypeKey(keyOf(type).module(), name), nameOf(type));
        if (rival != null) {
            error(
                    type,
                    "cannot generate %s: that is also the matcher of %s\nRename one of the two types."
                            .formatted(name, rival));
            return;
        }
        String source = output.source().get();
        try (Writer out = processingEnv
                .getFiler()
                .createSourceFile(modulePrefix(type) + name, type)
                .openWriter()) {
            out.write(source);
        } catch (FilerException e) {
            // Some builds hand the sources that they generated last time back to the compiler.
            if (!wasGenerated(model, type, source)) {
                error(type, """
                        cannot generate %s: a source file for it is part of this compilation
                        If an earlier build generated that file, delete it. If not, rename that class or this type.""".formatted(name));
            }
        }
    }

    private boolean wasGenerated(Model model, TypeElement type, String source) {
        try {
            return source.contentEquals(processingEnv
                    .getFiler()
                    .getResource(
                            StandardLocation.SOURCE_OUTPUT,
                            modulePrefix(type) + model.type().packageName(),
                            model.className() + ".java")
                    .getCharContent(true));
        } catch (IOException e) {
            return false;
        }
    }

    private void error(TypeElement type, String message) {
        report(Problem.error(type, message), type);
    }

    /** A problem in a class file has no place to point at, so it goes on the type being read. */
    private void report(Problem problem, TypeElement reading) {
        Problem placed = isInSource(problem.element())
                ? problem
                : new Problem(problem.kind(), problem.message(), reading, null, null);
        if (reported.add(placed)) {
            processingEnv
                    .getMessager()
                    .printMessage(
                            placed.kind(), placed.message(), placed.element(), placed.annotation(), placed.value());
        }
    }

    private boolean isInSource(Element element) {
        Element parent = Objects.requireNonNull(element.getEnclosingElement());
        return parent.getKind() == ElementKind.PACKAGE
                ? typesInSource.contains(keyOf((TypeElement) element))
                : isInSource(parent);
    }

    private TypeKey keyOf(TypeElement type) {
        ModuleElement module = processingEnv.getElementUtils().getModuleOf(type);
        return new TypeKey(
                module == null || module.isUnnamed()
                        ? ""
                        : module.getQualifiedName().toString(),
                nameOf(type));
    }

    /** This round's element for one of an earlier round. javac finds no compact source file by name, but keeps its elements. */
    private TypeElement renewed(TypeElement earlier) {
        Elements elements = processingEnv.getElementUtils();
        TypeKey key = keyOf(earlier);
        ModuleElement module = elements.getModuleElement(key.module());
        return Objects.requireNonNullElse(
                module == null ? elements.getTypeElement(key.name()) : elements.getTypeElement(module, key.name()),
                earlier);
    }

    /** What tells the filer a file's module. Build tools that watch the filer expect none where one module is compiled. */
    private String modulePrefix(TypeElement type) {
        String module = keyOf(type).module();
        return typesInSource.stream().allMatch(key -> key.module().equals(module)) ? "" : module + "/";
    }

    private static String nameOf(TypeElement type) {
        return type.getQualifiedName().toString();
    }
}
