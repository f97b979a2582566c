package dev.regexc.compiler.format;

import java.util.Collection;
import java.util.List;
import java.util.TreeMap;

/** Writes a table that the runtime's {@code Sections} reads. A section that is not put is empty. */
final class SectionWriter {
    private final TreeMap<Integer, int[]> sections = new TreeMap<>();

    SectionWriter put(int section, int... numbers) {
        sections.put(section, numbers);
        return this;
    }

    SectionWriter put(int section, Collection<Integer> numbers) {
        return put(section, numbers.stream().mapToInt(Integer::intValue).toArray());
    }

    SectionWriter putLists(int section, Collection<List<Integer>> lists) {
        NumberList out = new NumberList().add(lists.size());
        for (List<Integer> list : lists) {
            out.add(list.size());
            list.forEach(out::add);
        }
        return put(section, out.toArray());
    }

    int[] toArray() {
        int count = sections.lastKey() + 1;
        NumberList offsets = new NumberList();
        NumberList contents = new NumberList();
        for (int section = 0; section <= count; section++) {
            offsets.add(count + 1 + contents.size());
            contents.add(sections.getOrDefault(section, new int[0]));
        }
        return offsets.add(contents.toArray()).toArray();
    }
}
