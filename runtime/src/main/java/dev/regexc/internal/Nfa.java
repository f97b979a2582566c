package dev.regexc.internal;

import java.util.Arrays;
import java.util.BitSet;

/** A Thompson NFA with ordered splits, in which every cycle reads a character. docs/architecture.md has its format. */
public final class Nfa {
    /** The kinds of state. The only state of the first kind is number 0. */
    static final int MATCH = 0;

    static final int CHARS = 1;
    static final int SPLIT = 2;
    static final int SAVE = 3;
    static final int ASSERT = 4;
    static final int LOOK = 5;
    static final int LOOK_NOT = 6;

    /** An anchor, or a word boundary with the numbers of its sets. */
    record Assertion(int kind, int word, int bases, int marks) {}

    /** The body of a lookaround. Only a lookbehind has a maximum length, which may be the largest int. */
    record Lookaround(int start, boolean behind, int maxLength, boolean captures, int scope) {}

    final CharClasses classes;
    final int slots;
    final int start;
    final byte[] kinds;
    final int[] args;
    final int[] next;
    final Assertion[] assertions;
    final Lookaround[] lookarounds;
    private final BitSet[] sets;
    private final boolean fewClasses;

    /** For each state, a bit for each class, modulo 64, that a path from it might read first. */
    final long[] firsts;

    /** For each split that two paths may reach at one position, its number among those; -1 for any other state. */
    final int[] joins;

    final int joinCount;

    public Nfa(CharClasses classes, int[] packed) {
        Numbers in = new Numbers(packed);
        this.classes = classes;
        fewClasses = classes.count() < Long.SIZE;
        slots = in.next();
        start = in.next();
        sets = new BitSet[in.next()];
        for (int i = 0; i < sets.length; i++) {
            sets[i] = in.nextSet();
        }
        assertions = new Assertion[in.next()];
        for (int i = 0; i < assertions.length; i++) {
            assertions[i] = new Assertion(in.next(), in.next(), in.next(), in.next());
        }
        lookarounds = new Lookaround[in.next()];
        for (int i = 0; i < lookarounds.length; i++) {
            lookarounds[i] = new Lookaround(in.next(), in.next() != 0, in.nextLimit(), in.next() != 0, in.next());
        }
        kinds = new byte[in.next()];
        args = new int[kinds.length];
        next = new int[kinds.length];
        for (int state = 1; state < kinds.length; state++) {
            kinds[state] = (byte) in.next();
            args[state] = kinds[state] == SPLIT ? target(state, in.next()) : in.next();
            next[state] = target(state, in.next());
        }
        firsts = findFirsts();
        joins = findJoins();
        joinCount = Arrays.stream(joins).max().orElseThrow() + 1;
    }

    /** Targets are relative, which makes the copies of a counted loop alike. */
    private static int target(int state, int code) {
        return code == 0 ? MATCH : code % 2 == 1 ? state + code / 2 : state - code / 2;
    }

    int size() {
        return kinds.length;
    }

    /** Whether a state that reads a set can read a class. With few classes, its first ones tell exactly. */
    boolean reads(int state, int charClass) {
        return (firsts[state] & (1L << charClass)) != 0 && (fewClasses || contains(args[state], charClass));
    }

    boolean contains(int set, int charClass) {
        return sets[set].get(charClass);
    }

    /** Each round narrows an answer that is already safe, and most edges lead forward, so a few are enough. */
    private long[] findFirsts() {
        long[] ofSet = new long[sets.length];
        for (int i = 0; i < sets.length; i++) {
            for (long word : sets[i].toLongArray()) {
                ofSet[i] |= word;
            }
        }
        long[] found = new long[size()];
        Arrays.fill(found, -1);
        for (int round = 0; round < 4; round++) {
            for (int state = size() - 1; state > MATCH; state--) {
                found[state] = switch (kinds[state]) {
                    case CHARS -> ofSet[args[state]];
                    case SPLIT -> found[next[state]] | found[args[state]];
                    default -> found[next[state]];
                };
            }
        }
        return found;
    }

    /** Paths meet in a state with two ways in, and stay together up to the next split. */
    private int[] findJoins() {
        int[] waysIn = new int[size()];
        waysIn[start]++;
        for (int state = 1; state < size(); state++) {
            waysIn[next[state]]++;
            if (kinds[state] == SPLIT) {
                waysIn[args[state]]++;
            } else if (kinds[state] >= LOOK) {
                waysIn[lookarounds[args[state]].start]++;
            }
        }
        int[] found = new int[size()];
        Arrays.fill(found, -1);
        boolean[] passed = new boolean[size()];
        int count = 0;
        for (int meeting = 1; meeting < size(); meeting++) {
            for (int state = meeting; waysIn[meeting] > 1 && state != MATCH && !passed[state]; state = next[state]) {
                passed[state] = true;
                if (kinds[state] == SPLIT) {
                    found[state] = count++;
                    break;
                }
            }
        }
        return found;
    }
}
