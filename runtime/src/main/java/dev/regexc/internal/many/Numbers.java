package dev.regexc.internal.many;

import dev.regexc.internal.table.Packed;
import java.util.Arrays;

/** Reads packed numbers in turn. A list is its length, and then its items. */
final class Numbers {
    private final int[] all;
    private int at;

    Numbers(String packed) {
        all = Packed.unpack(packed);
    }

    int next() {
        return all[at++];
    }

    int[] list() {
        int length = next();
        at += length;
        return Arrays.copyOfRange(all, at - length, at);
    }

    int[][] lists() {
        int[][] lists = new int[next()][];
        for (int i = 0; i < lists.length; i++) {
            lists[i] = list();
        }
        return lists;
    }
}
