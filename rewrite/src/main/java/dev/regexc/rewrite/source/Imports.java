package dev.regexc.rewrite.source;

import static org.openrewrite.Tree.randomId;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JLeftPadded;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.Space;
import org.openrewrite.java.tree.TypeTree;
import org.openrewrite.marker.Markers;

/**
 * Names types in a file, and then adds and removes single imports. No other import moves or is folded. OpenRewrite's
 * {@code AddImport} can put a line in the middle of the JDK's imports, which fails the builds that check their order.
 */
final class Imports {
    private static final Map<String, Set<String>> ON_DEMAND = Map.of(
            "java.util.regex.*",
            Set.of("MatchResult", "Matcher", "Pattern", "PatternSyntaxException"),
            "java.util.regex.Pattern.*",
            Set.of(("compile matches quote CANON_EQ CASE_INSENSITIVE COMMENTS DOTALL LITERAL MULTILINE UNICODE_CASE"
                            + " UNICODE_CHARACTER_CLASS UNIX_LINES")
                    .split(" ")));

    private final J.CompilationUnit original;
    private final CodeBase codeBase;
    private final ImportOrder order;
    private final Map<JavaType.Class, Boolean> clashes = new HashMap<>();
    private final SortedSet<String> needed = new TreeSet<>();

    Imports(J.CompilationUnit original, CodeBase codeBase, ImportOrder order) {
        this.codeBase = codeBase;
        this.order = order;
        this.original = original;
    }

    TypeTree name(JavaType.Class type) {
        if (clashes.computeIfAbsent(
                type, key -> UsedNames.clashes(original, key) || codeBase.inheritsType(original, key.getClassName()))) {
            return TypeTree.<J.FieldAccess>build(type.getFullyQualifiedName()).withType(type);
        }
        needed.add(type.getFullyQualifiedName());
        return Nodes.name(type.getClassName(), type);
    }

    J.CompilationUnit update(J.CompilationUnit unit, Layout layout) {
        List<J.Import> lines = new ArrayList<>(unit.getImports());
        for (String type : needed) {
            if (lines.stream()
                    .map(Imports::nameOf)
                    .noneMatch(Set.of(type, type.replaceFirst("\\w+$", "*"))::contains)) {
                add(type, lines, layout);
            }
        }
        Set<String> before = UsedNames.unqualified(original);
        Set<String> after = UsedNames.unqualified(unit);
        for (int i = lines.size() - 1; i >= 0; i--) {
            J.Import line = lines.get(i);
            Set<String> names =
                    ON_DEMAND.getOrDefault(nameOf(line), Set.of(line.getQualid().getSimpleName()));
            if (!Collections.disjoint(names, before) && Collections.disjoint(names, after)) {
                lines.remove(i);
                if (i < lines.size()) {
                    J.Import next = lines.get(i);
                    lines.set(i, next.withPrefix(Layout.merge(line.getPrefix(), next.getPrefix(), i == 0)));
                }
            }
        }
        return original.getImports().isEmpty() && !lines.isEmpty()
                ? withFirstImports(unit, lines, layout)
                : unit.withImports(lines);
    }

    private static J.CompilationUnit withFirstImports(J.CompilationUnit unit, List<J.Import> lines, Layout layout) {
        Space blank = layout.paragraph("");
        J.ClassDeclaration type = unit.getClasses().get(0);
        if (unit.getPackageDeclaration() != null) {
            return unit.withImports(lines)
                    .withClasses(Layout.startingWith(
                            type.getPrefix().withWhitespace(blank.getWhitespace()), unit.getClasses()));
        }
        // The file's first comments may be the class's own.
        Space lead = Layout.merge(unit.getPrefix(), type.getPrefix(), true).withWhitespace(blank.getWhitespace());
        return unit.withPrefix(Space.EMPTY)
                .withImports(Layout.startingWith(Space.EMPTY, lines))
                .withClasses(Layout.startingWith(lead, unit.getClasses()));
    }

    /**
     * Adds a line in alphabetical order among the imports of its own kind, which is the JDK or the libraries. If all
     * imports form one sorted block, it goes into that.
     */
    private void add(String type, List<J.Import> lines, Layout layout) {
        J.Import line = new J.Import(
                randomId(),
                layout.line(""),
                Markers.EMPTY,
                JLeftPadded.build(false),
                TypeTree.<J.FieldAccess>build(type)
                        .withType(JavaType.ShallowClass.build(type))
                        .withPrefix(Space.SINGLE_SPACE),
                null);
        List<J.Import> plain = lines.stream().filter(other -> !other.isStatic()).toList();
        List<J.Import> libraries =
                plain.stream().filter(other -> !ImportOrder.isOfJdk(other)).toList();
        List<J.Import> ofJdk = plain.stream().filter(ImportOrder::isOfJdk).toList();
        boolean isOfJdk = ImportOrder.isOfJdk(line);
        List<J.Import> own = isOfJdk ? ofJdk : libraries;
        boolean ownComeLast = isOfJdk != order.afterJdk();
        List<J.Import> peers =
                isOneSortedBlock(plain) && !order.afterJdk() && !(own.isEmpty() && order.apart()) ? plain : own;
        List<J.Import> earlier = peers.stream()
                .filter(other -> nameOf(other).compareTo(type) < 0)
                .toList();
        Space gap = order.apart() ? layout.paragraph("") : layout.line("");
        if (plain.isEmpty()) {
            lines.add(line.withPrefix(layout.paragraph("")));
        } else if (peers.isEmpty() && ownComeLast) {
            lines.add(lines.indexOf(plain.get(plain.size() - 1)) + 1, line.withPrefix(gap));
        } else if (earlier.isEmpty()) {
            J.Import next = (peers.isEmpty() ? plain : peers).get(0);
            int index = lines.indexOf(next);
            lines.set(index, next.withPrefix(peers.isEmpty() ? gap : layout.line("")));
            lines.add(index, line.withPrefix(next.getPrefix()));
        } else {
            lines.add(lines.indexOf(earlier.get(earlier.size() - 1)) + 1, line);
        }
    }

    private static boolean isOneSortedBlock(List<J.Import> lines) {
        return IntStream.range(1, lines.size())
                .allMatch(i -> Layout.breaks(lines.get(i).getPrefix()) == 1
                        && nameOf(lines.get(i - 1)).compareTo(nameOf(lines.get(i))) < 0);
    }

    private static String nameOf(J.Import line) {
        return line.getQualid().toString().strip();
    }
}
