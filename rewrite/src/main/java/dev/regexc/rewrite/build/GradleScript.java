package dev.regexc.rewrite.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openrewrite.SourceFile;
import org.openrewrite.quark.Quark;

/**
 * The script of one Gradle project, in Groovy or Kotlin. Gradle runs no processor from the class path, so adding one
 * stops none. OpenRewrite's own Gradle recipes need a model that only its Gradle plugin builds, so this edits text.
 *
 * @param hasCatalog whether the build has the version catalog {@code libs}
 */
record GradleScript(SourceFile file, boolean hasCatalog) implements BuildFile {
    /** The head of the project's own block. That of {@code buildscript} is indented. */
    private static final Pattern BLOCK = Pattern.compile("(?m)^dependencies\\s*\\{\\h*\\R(?=\\R*(\\h*))");

    static boolean isOne(SourceFile file) {
        String name = String.valueOf(file.getSourcePath().getFileName());
        return !(file instanceof Quark)
                && (name.matches("build\\.gradle(\\.kts)?")
                        || GradleFacts.of(file).isPresent());
    }

    /**
     * Each dependency, with its configuration.
     *
     * @param main the configuration of the runtime in the main source set
     */
    static List<Map.Entry<String, Artifact>> dependencies(Need need, String main) {
        List<Map.Entry<String, Artifact>> lines = new ArrayList<>();
        for (String sourceSet : need.withRuntime()) {
            boolean isMain = sourceSet.equals(BuildMigration.MAIN);
            if (!sourceSet.equals(BuildMigration.TEST) || !need.withRuntime().contains(BuildMigration.MAIN)) {
                lines.add(Map.entry(isMain ? main : sourceSet + "Implementation", need.runtime()));
            }
            if (need.withCompiler().contains(sourceSet)
                    && (!sourceSet.equals(BuildMigration.TEST)
                            || !need.withCompiler().contains(BuildMigration.MAIN))) {
                lines.add(Map.entry(isMain ? "implementation" : sourceSet + "Implementation", Artifact.COMPILER));
            }
            if (need.withProcessor().contains(sourceSet)) {
                lines.add(Map.entry(
                        isMain ? "annotationProcessor" : sourceSet + "AnnotationProcessor", Artifact.PROCESSOR));
            }
        }
        return lines;
    }

    @Override
    public Optional<String> obstacle() {
        if (file.printAll().contains(JavacArguments.PROC_NONE)) {
            return Optional.of(JavacArguments.PROCESSING_OFF);
        }
        return JavacArguments.obstacle(arguments())
                .or(() -> GradleFacts.of(file)
                        .map(GradleFacts::compilerVersion)
                        .filter(version -> version < BuildMigration.MODERN_JAVA)
                        .map(version ->
                                "its toolchain is JDK %d, and the processor needs JDK %d. Use that with options.release = %d"
                                        .formatted(version, BuildMigration.MODERN_JAVA, version)));
    }

    private List<String> arguments() {
        return GradleFacts.of(file).map(GradleFacts::compilerArguments).orElse(List.of());
    }

    @Override
    public OptionalInt javaVersion() {
        return OptionalInt.empty();
    }

    @Override
    public boolean usesTestsOf(BuildFile other) {
        return false;
    }

    @Override
    public Optional<String> formatter() {
        return Optional.of("gradle spotlessApply")
                .filter(command -> file.printAll().contains("spotless"));
    }

    @Override
    public SourceFile addRegexc(SourceFile current, Need need) {
        String text = withDependencies(current.printAll(), need);
        if (!need.withProcessor().isEmpty() && JavacArguments.warnOfUnclaimedAnnotations(arguments())) {
            text = PlainTexts.appendBlock(text, """
                    tasks.withType%s.configureEach {
                        options.compilerArgs.add("%s")
                    }""".formatted(
                            isKotlin() ? "<JavaCompile>()" : "(JavaCompile)", JavacArguments.NO_PROCESSING_LINT));
        }
        return PlainTexts.replace(current, text);
    }

    private String withDependencies(String text, Need need) {
        // The projects that depend on a library read its class files, and so need the annotation's class.
        boolean isLibrary = GradleFacts.of(file).filter(GradleFacts::isLibrary).isPresent();
        // The configurations of other source sets exist only once the script has declared those.
        boolean isStandard = Set.of(BuildMigration.MAIN, BuildMigration.TEST).containsAll(need.withRuntime());
        Matcher block = BLOCK.matcher(text);
        boolean hasBlock = block.find() && isStandard;
        String indent = hasBlock && !block.group(1).isEmpty() ? block.group(1) : "    ";
        String newline = hasBlock ? PlainTexts.newline(text) : "\n";
        // Kotlin has a function for a configuration only if a plugin has made it before the script runs.
        boolean quotes = isKotlin() && (!isStandard || text.contains("apply(plugin") || text.contains("apply<"));
        String lines = dependencies(need, isLibrary ? "api" : "implementation").stream()
                .filter(dependency -> !declares(text, dependency.getKey(), dependency.getValue()))
                .map(dependency -> indent
                        + line(quotes ? '"' + dependency.getKey() + '"' : dependency.getKey(), dependency.getValue())
                        + newline)
                .collect(Collectors.joining());
        if (lines.isEmpty()) {
            return text;
        }
        return hasBlock
                ? text.substring(0, block.end()) + lines + text.substring(block.end())
                : PlainTexts.appendBlock(text, "dependencies {\n" + lines + "}");
    }

    /** Either runtime will do. */
    private static boolean declares(String text, String configuration, Artifact artifact) {
        return Pattern.compile("\\b" + Pattern.quote(configuration) + "\\b.*\\b"
                        + artifact.kind().replace("-", "[-.]"))
                .matcher(text)
                .find();
    }

    private String line(String configuration, Artifact artifact) {
        char quote = isKotlin() ? '"' : '\'';
        String notation =
                hasCatalog ? "libs." + artifact.kind().replace('-', '.') : quote + artifact.toString() + quote;
        return configuration + (isKotlin() ? "(" + notation + ")" : " " + notation);
    }

    private boolean isKotlin() {
        return file.getSourcePath().toString().endsWith(".kts");
    }
}
