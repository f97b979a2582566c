package dev.regexc.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Without {@code permits}, javac 17 lists the subtypes of a sealed type in the order in which it happens to meet them. */
class CaseOrderTest {
    private static final String FIRST_WINS = "ShapeMatcher.INSTANCE.parse(\"a\") => Optional[First[]]";

    @TempDir
    Path classes;

    /** The import makes javac meet the second record first. */
    private static UserCode misleading() {
        return UserCode.of("import static p.Second.*; class Main implements Second.Inner {}")
                .and("p.Shape", """
                package p;
                import dev.regexc.*;
                @Regex(".") record First() implements Shape {}
                @Regex(".") record Second() implements Shape { interface Inner {} }
                @RegexCases sealed interface Shape {}
                """);
    }

    @Test
    void theOrderOfTheSourceHoldsWhateverTheCompilerMeetsFirst() {
        misleading().evaluates(FIRST_WINS);
    }

    @Test
    void itAlsoHoldsIfTheBuildToolHandsUsAProxy() {
        RegexProcessor ours = new RegexProcessor();
        misleading()
                .instead(proxy(
                        Processor.class,
                        (self, method, arguments) -> method.getName().equals("init")
                                ? method.invoke(ours, wrap((ProcessingEnvironment) arguments[0]))
                                : method.invoke(ours, arguments)))
                .evaluates(FIRST_WINS);
    }

    private static ProcessingEnvironment wrap(ProcessingEnvironment inner) {
        return proxy(ProcessingEnvironment.class, (self, method, arguments) -> method.invoke(inner, arguments));
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(CaseOrderTest.class.getClassLoader(), new Class<?>[] {type}, handler));
    }

    /** In a class file, the order may come from {@code permits} or from chance. */
    @Test
    void casesFromAClassFileMustNotOverlap() throws IOException {
        String nested =
                "sealed interface Old extends Main { @Regex(\"a\") record A() implements Old {} @Regex(\"%s\") record B() implements Old {} }";
        assertThat(withClassFiles(Map.of("Old", nested.formatted("b"))).compile())
                .succeeded();
        withClassFiles(Map.of("Old", nested.formatted("[ab]")))
                .failsWith("cannot tell in which order to try the cases of Old, and a text may match two of them");
    }

    @Test
    void unlessTheyAreInFilesOfTheirOwn() throws IOException {
        withClassFiles(Map.of(
                        "Old", "sealed interface Old extends Main permits OldB, OldA {}",
                        "OldA", "@Regex(\".\") public record OldA() implements Old {}",
                        "OldB", "@Regex(\".\") public record OldB() implements Old {}"))
                .evaluates("MainMatcher.INSTANCE.parse(\"a\") => Optional[OldB[]]");
    }

    /** A sealed interface in source, whose subtypes an earlier build has compiled. */
    private UserCode withClassFiles(Map<String, String> sources) throws IOException {
        String main = "@RegexCases sealed interface Main permits Old {} // here";
        UserCode earlier = UserCode.of(main);
        sources.forEach((name, source) -> earlier.and("p." + name, "package p; import dev.regexc.*; " + source));
        for (JavaFileObject file : earlier.compile().generatedFiles()) {
            String name = Path.of(file.getName()).getFileName().toString();
            if (name.matches("Old.*\\.class")) {
                try (InputStream in = file.openInputStream()) {
                    Files.write(Files.createDirectories(classes.resolve("p")).resolve(name), in.readAllBytes());
                }
            }
        }
        return UserCode.of(main).withClasses(classes);
    }
}
