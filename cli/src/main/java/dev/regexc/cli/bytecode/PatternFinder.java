package dev.regexc.cli.bytecode;

import dev.regexc.cli.bytecode.ClassFile.Member;
import dev.regexc.cli.bytecode.ConstantTracer.Binding;
import dev.regexc.cli.bytecode.ConstantTracer.Value;
import dev.regexc.compiler.hazard.Call;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.objectweb.asm.Opcodes;

/** Finds the constants that reach the JDK's methods for regular expressions. */
public final class PatternFinder {
    /**
     * What some compiled code holds.
     *
     * @param notConstant how many calls compile a pattern that is not always a constant
     */
    public record Inventory(int classes, List<FoundPattern> patterns, int notConstant) {}

    private static final String PATTERN = "java/util/regex/Pattern";
    private static final String STRING = "java/lang/String";

    private static final List<Member> COMPILING = List.of(
            new Member(PATTERN, "compile", "(Ljava/lang/String;)Ljava/util/regex/Pattern;"),
            new Member(PATTERN, "compile", "(Ljava/lang/String;I)Ljava/util/regex/Pattern;"),
            new Member(PATTERN, "matches", "(Ljava/lang/String;Ljava/lang/CharSequence;)Z"),
            new Member(STRING, "matches", "(Ljava/lang/String;)Z"),
            new Member(STRING, "replaceAll", "(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;"),
            new Member(STRING, "replaceFirst", "(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;"),
            new Member(STRING, "split", "(Ljava/lang/String;)[Ljava/lang/String;"),
            new Member(STRING, "split", "(Ljava/lang/String;I)[Ljava/lang/String;"),
            new Member(STRING, "splitWithDelimiters", "(Ljava/lang/String;I)[Ljava/lang/String;"));

    private final CodeIndex index;
    private final Map<List<Object>, FoundPattern> found = new LinkedHashMap<>();
    private int notConstant;

    private PatternFinder(CodeIndex index) {
        this.index = index;
    }

    /**
     * Reads folders, archives and class files.
     *
     * @param warnings gets a line for each thing that is skipped
     */
    public static Inventory read(List<Path> inputs, Consumer<String> warnings) throws IOException {
        ClassPathReader reader = new ClassPathReader(warnings);
        for (Path input : inputs) {
            reader.read(input);
        }
        PatternFinder finder = new PatternFinder(new CodeIndex(reader.classes(), warnings));
        for (Member method : COMPILING) {
            for (Site site : finder.index.sitesOf(method.signature(), method.owner()::equals)) {
                try {
                    finder.examine(site, method);
                } catch (RuntimeException | StackOverflowError e) {
                    warnings.accept(
                            "skipped a pattern in " + site.place().className() + ": the code around it is damaged");
                }
            }
        }
        reader.classes().stream()
                .filter(file -> file.mentions(ValidationPatterns.NAME))
                .forEach(file -> ValidationPatterns.in(file, finder.index).forEach(finder::add));
        return new Inventory(reader.classes().size(), List.copyOf(finder.found.values()), finder.notConstant);
    }

    private void examine(Site site, Member method) {
        List<List<Site>> operands = site.operands();
        if (site.opcode() == Opcodes.INVOKEDYNAMIC || operands.isEmpty()) {
            notConstant++;
            return;
        }
        boolean isCompile = method.name().equals("compile");
        int regex = method.owner().equals(STRING) ? 1 : 0;
        boolean isConstant = true;
        for (Binding binding :
                new ConstantTracer(index).trace(site, isCompile ? operands : operands.subList(regex, regex + 1))) {
            List<Value> flags =
                    binding.operands().size() > 1 ? binding.operands().get(1) : List.of(new Value(0, site, false));
            for (Value text : binding.operands().get(0)) {
                for (Value bits : flags) {
                    if (text.constant() instanceof String pattern && bits.constant() instanceof Integer known) {
                        CallTracer.Calls calls = isCompile
                                ? CallTracer.callsOn(site, binding.chain(), index)
                                : new CallTracer.Calls(
                                        Set.of(Call.of(method.name()).orElseThrow()), true);
                        add(new FoundPattern(
                                text.site().placeOfValue(), pattern, known, calls.seen(), !calls.areAll()));
                    } else {
                        isConstant = false;
                    }
                }
            }
        }
        notConstant += isConstant ? 0 : 1;
    }

    /** A class may be there twice, as in a build's folder and in its jar. */
    private void add(FoundPattern pattern) {
        found.merge(
                List.of(pattern.place().className(), pattern.place().line(), pattern.pattern(), pattern.flags()),
                pattern,
                FoundPattern::merge);
    }
}
