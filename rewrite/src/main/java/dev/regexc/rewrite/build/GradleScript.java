package dev.regexc.rewrite.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openrewrite.SourceFile;
import org.openrewrite.quark.Quark;

/** A Gradle build in Groovy or Kotlin. Gradle runs no processor from the class path, so adding one stops none. */
record GradleScript(SourceFile file) implements BuildFile {
    /** The head of the project's own block. That of {@code buildscript} is indented. */
    private static final Pattern BLOCK = Pattern.compile("(?m)^dependencies\\s*\\{\\h*\\R(?=\\R*(\\h*))");

    static boolean isOne(SourceFile file) {
        return !(file instanceof Quark)
                && (file.getSourcePath().endsWith("build.gradle")
                        || file.getSourcePath().endsWith("build.gradle.kts"));
    }

    static List<String> dependencies(Set<String> sourceSets, char quote, boolean parentheses) {
        String format = "%s" + (parentheses ? "(" : " ") + quote + "%s" + quote + (parentheses ? ")" : "");
        List<String> lines = new ArrayList<>();
        for (String sourceSet : sourceSets) {
            boolean isMain = sourceSet.equals(BuildMigration.MAIN);
            if (!sourceSet.equals("test") || !sourceSets.contains(BuildMigration.MAIN)) {
                lines.add(format.formatted(isMain ? "implementation" : sourceSet + "Implementation", Artifact.RUNTIME));
            }
            lines.add(format.formatted(
                    isMain ? "annotationProcessor" : sourceSet + "AnnotationProcessor", Artifact.PROCESSOR));
        }
        return lines;
    }

    @Override
    public Optional<String> obstacle() {
        return file.printAll().contains("-proc:none")
                ? Optional.of("its build turns annotation processing off")
                : Optional.empty();
    }

    @Override
    public SourceFile addRegexc(SourceFile current, Set<String> sourceSets) {
        String text = current.printAll();
        String newline = PlainTexts.newline(text);
        boolean isKotlin = current.getSourcePath().toString().endsWith(".kts");
        Matcher block = BLOCK.matcher(text);
        boolean hasBlock = block.find();
        String indent = hasBlock && !block.group(1).isEmpty() ? block.group(1) : "    ";
        String lines = dependencies(sourceSets, isKotlin ? '"' : '\'', isKotlin).stream()
                .filter(line -> !text.contains(" " + line) && !text.contains("\t" + line))
                .map(line -> indent + line + newline)
                .collect(Collectors.joining());
        if (lines.isEmpty()) {
            return current;
        }
        // A source set's configurations exist only once the script has declared it.
        boolean isStandard = Set.of(BuildMigration.MAIN, "test").containsAll(sourceSets);
        if (isKotlin && !isStandard) {
            lines = lines.replaceAll("(?m)^(\\h*)(\\w+)\\(", "$1\"$2\"(");
        }
        return PlainTexts.replace(
                current,
                hasBlock && isStandard
                        ? text.substring(0, block.end()) + lines + text.substring(block.end())
                        : text.stripTrailing() + newline + newline + "dependencies {" + newline + lines + "}"
                                + newline);
    }
}
