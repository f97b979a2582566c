package dev.regexc.cli.bytecode;

import dev.regexc.cli.bytecode.ClassFile.Member;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** The audited classes, and who uses which member. Where two have one name, a class sees the one in its own archive. */
final class CodeIndex {
    /** A call that may reach more methods than this counts as one into a library. */
    private static final int MAX_TARGETS = 12;

    private record Use(ClassFile user, String owner) {}

    private record Parsed(ClassNode type, List<MethodBody> methods) {}

    private final Map<String, List<ClassFile>> byName = new HashMap<>();
    private final Map<String, List<ClassFile>> subtypes = new HashMap<>();

    /** By signature, for the members whose types can carry a pattern or its text. */
    private final Map<String, List<Use>> uses = new HashMap<>();

    private final Map<ClassFile, Parsed> parsed = new HashMap<>();
    private final Map<MethodBody, List<Site>> callers = new HashMap<>();
    private final Consumer<String> warnings;

    CodeIndex(List<ClassFile> classes, Consumer<String> warnings) {
        this.warnings = warnings;
        for (ClassFile file : classes) {
            byName.computeIfAbsent(file.name, name -> new ArrayList<>()).add(file);
            file.supertypes.forEach(parent ->
                    subtypes.computeIfAbsent(parent, name -> new ArrayList<>()).add(file));
            try {
                file.references().stream()
                        .filter(member -> Stream.of("lang/String;", "lang/CharSequence;", "util/regex/")
                                .anyMatch(member.descriptor()::contains))
                        .forEach(member -> uses.computeIfAbsent(member.signature(), key -> new ArrayList<>())
                                .add(new Use(file, member.owner())));
            } catch (RuntimeException e) {
                skip(file);
            }
        }
    }

    private void skip(ClassFile file) {
        warnings.accept("skipped " + file.name + " in " + file.container + ": it is damaged");
    }

    ClassNode type(ClassFile file) {
        return parse(file).type;
    }

    List<MethodBody> methods(ClassFile file) {
        return parse(file).methods;
    }

    private Parsed parse(ClassFile file) {
        return parsed.computeIfAbsent(file, unseen -> {
            ClassNode type = new ClassNode();
            try {
                new ClassReader(file.bytes).accept(type, ClassReader.SKIP_FRAMES);
            } catch (RuntimeException | StackOverflowError e) {
                skip(file);
                return new Parsed(new ClassNode(), List.of());
            }
            return new Parsed(
                    type,
                    type.methods.stream()
                            .map(method -> new MethodBody(file, type, method))
                            .toList());
        });
    }

    /** The instructions that name a member, through any of the owners that pass a test. */
    List<Site> sitesOf(String signature, Predicate<String> isOwner) {
        return uses.getOrDefault(signature, List.of()).stream()
                .filter(use -> isOwner.test(use.owner))
                .map(Use::user)
                .distinct()
                .flatMap(user -> methods(user).stream())
                .flatMap(MethodBody::sites)
                .filter(site -> site.member()
                        .filter(member -> member.signature().equals(signature) && isOwner.test(member.owner()))
                        .isPresent())
                .toList();
    }

    /** The methods that a call may run. None if it may run one that is not in the audited code. */
    List<MethodBody> targets(Site call) {
        Member member = call.member().orElse(null);
        if (member == null) {
            return List.of();
        }
        List<ClassFile> owner =
                named(member.owner(), call.body().owner).stream().toList();
        boolean isVirtual = call.opcode() == Opcodes.INVOKEVIRTUAL || call.opcode() == Opcodes.INVOKEINTERFACE;
        List<MethodBody> targets = Stream.concat(
                        closure(owner, this::parents).stream()
                                .flatMap(file -> declared(file, member))
                                .limit(1),
                        closure(isVirtual ? owner : List.of(), this::children).stream()
                                .flatMap(file -> declared(file, member)))
                .filter(body -> body.method.instructions.size() > 0)
                .distinct()
                .limit(MAX_TARGETS + 1)
                .toList();
        return targets.size() > MAX_TARGETS ? List.of() : targets;
    }

    private Stream<MethodBody> declared(ClassFile file, Member member) {
        return methods(file).stream()
                .filter(body -> body.method.name.equals(member.name()) && body.method.desc.equals(member.descriptor()));
    }

    List<Site> callers(MethodBody body) {
        return callers.computeIfAbsent(
                body,
                unseen -> sitesOf(body.method.name + " " + body.method.desc, relatives(body.owner)::contains).stream()
                        .filter(call -> targets(call).contains(body))
                        .toList());
    }

    /** All the reads and writes of the field that an instruction reads or writes. */
    List<Site> accesses(Site access) {
        return declarer(access)
                .map(file -> sitesOf(access.member().orElseThrow().signature(), relatives(file)::contains).stream()
                        .filter(other -> declarer(other).equals(Optional.of(file)))
                        .toList())
                .orElse(List.of());
    }

    private Optional<ClassFile> declarer(Site access) {
        Member field = access.member().orElseThrow();
        return closure(named(field.owner(), access.body().owner).stream().toList(), this::parents).stream()
                .filter(file -> type(file).fields.stream().anyMatch(declared -> declared.name.equals(field.name())))
                .findFirst();
    }

    /** The names of a class and of all above and below it. */
    private Set<String> relatives(ClassFile file) {
        return Stream.of(closure(List.of(file), this::parents), closure(List.of(file), this::children))
                .flatMap(Set::stream)
                .map(relative -> relative.name)
                .collect(Collectors.toSet());
    }

    private Optional<ClassFile> named(String name, ClassFile from) {
        return byName.getOrDefault(name, List.of()).stream()
                .max(Comparator.comparing(file -> file.container.equals(from.container)));
    }

    private List<ClassFile> parents(ClassFile file) {
        return file.supertypes.stream()
                .flatMap(name -> named(name, file).stream())
                .toList();
    }

    private List<ClassFile> children(ClassFile file) {
        return subtypes.getOrDefault(file.name, List.of());
    }

    /** Breadth first. A damaged hierarchy may have a cycle. */
    private static Set<ClassFile> closure(List<ClassFile> start, Function<ClassFile, List<ClassFile>> next) {
        Set<ClassFile> reached = new LinkedHashSet<>(start);
        for (Deque<ClassFile> pending = new ArrayDeque<>(start); !pending.isEmpty(); ) {
            next.apply(pending.remove()).stream().filter(reached::add).forEach(pending::add);
        }
        return reached;
    }
}
