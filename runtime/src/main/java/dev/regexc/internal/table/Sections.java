package dev.regexc.internal.table;

import java.util.Arrays;

/**
 * Reads a table that consists of lists, each under a number from {@link Layout}. The table starts with the offset of
 * each section, and then that of its own end.
 */
public final class Sections {
    private final int[] table;

    public Sections(char[] halves) {
        table = Packed.ints(halves);
    }

    /** The first number of a section. */
    public int number(int section) {
        return table[table[section]];
    }

    public int[] list(int section) {
        return Arrays.copyOfRange(table, table[section], table[section + 1]);
    }

    /** A section that has a count of lists, and for each list its length and its items. */
    public int[][] lists(int section) {
        int[][] lists = new int[number(section)][];
        for (int i = 0, at = table[section] + 1; i < lists.length; i++, at += 1 + table[at]) {
            lists[i] = Arrays.copyOfRange(table, at + 1, at + 1 + table[at]);
        }
        return lists;
    }
}
