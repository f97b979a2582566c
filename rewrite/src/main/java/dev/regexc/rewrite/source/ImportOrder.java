package dev.regexc.rewrite.source;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.openrewrite.java.tree.J;

/**
 * Where a project puts the imports of libraries, for a file that has only the JDK's.
 *
 * @param afterJdk whether they follow the JDK's
 * @param apart whether a blank line stands between the two
 */
record ImportOrder(boolean afterJdk, boolean apart) {
    /** The order of most files. */
    static ImportOrder of(List<J.CompilationUnit> units) {
        Map<ImportOrder, Integer> votes = new LinkedHashMap<>();
        units.forEach(unit -> of(unit).ifPresent(order -> votes.merge(order, 1, Integer::sum)));
        return votes.keySet().stream()
                .max(Comparator.comparing(order -> votes.getOrDefault(order, 0)))
                .orElse(new ImportOrder(false, false));
    }

    private static Optional<ImportOrder> of(J.CompilationUnit unit) {
        List<J.Import> lines =
                unit.getImports().stream().filter(line -> !line.isStatic()).toList();
        return IntStream.range(1, lines.size())
                .filter(i -> isOfJdk(lines.get(i - 1)) != isOfJdk(lines.get(i)))
                .mapToObj(i -> {
                    boolean apart = Layout.breaks(lines.get(i).getPrefix()) > 1;
                    // In one block, "org" follows "java" by the alphabet, and "dev" would not.
                    boolean byAlphabet = !apart && lines.get(i).getPackageName().compareTo("java") > 0;
                    return new ImportOrder(isOfJdk(lines.get(i - 1)) && !byAlphabet, apart);
                })
                .findFirst();
    }

    static boolean isOfJdk(J.Import line) {
        return line.getPackageName().matches("javax?\\..*");
    }
}
