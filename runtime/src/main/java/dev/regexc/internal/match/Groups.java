package dev.regexc.internal.match;

import dev.regexc.RegexMatcher;
import dev.regexc.internal.Nullable;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;

/** The accessors that a cursor and a match have in common, with the JDK's exceptions. */
abstract class Groups implements MatchResult {
    final RegexMatcher matcher;

    /** Group n starts at register 2n, and ends at register 2n + 1. */
    int[] registers;

    /** How many groups the registers hold: none without a match, and only group 0 until another is asked for. */
    int known;

    Groups(RegexMatcher matcher, int[] registers) {
        this.matcher = matcher;
        this.registers = registers;
    }

    /** Fills in the groups that the registers do not hold yet. */
    void needGroups() {}

    abstract String text(int start, int end);

    /** Where the index in a register lies in the user's text. */
    protected int position(int slot) {
        return registers[slot];
    }

    /** From JDK 20 on, this and the accessors by name override methods of {@code MatchResult}. */
    @SuppressWarnings("MissingOverride")
    public final boolean hasMatch() {
        return known > 0;
    }

    @SuppressWarnings("MissingOverride")
    public final Map<String, Integer> namedGroups() {
        return matcher.namedGroups();
    }

    @Override
    public final int start() {
        requireMatch();
        return position(0);
    }

    @Override
    public final int end() {
        requireMatch();
        return position(1);
    }

    @Override
    public final String group() {
        requireMatch();
        return text(registers[0], registers[1]);
    }

    @Override
    public final int start(int group) {
        return position(slotOf(group));
    }

    @Override
    public final int end(int group) {
        return position(slotOf(group) + 1);
    }

    @Override
    public final @Nullable String group(int group) {
        int slot = slotOf(group);
        return registers[slot] < 0 ? null : text(registers[slot], registers[slot + 1]);
    }

    @SuppressWarnings("MissingOverride")
    public final int start(String name) {
        return start(numberOf(name));
    }

    @SuppressWarnings("MissingOverride")
    public final int end(String name) {
        return end(numberOf(name));
    }

    @SuppressWarnings("MissingOverride")
    public final @Nullable String group(String name) {
        return group(numberOf(name));
    }

    final void requireMatch() {
        if (!hasMatch()) {
            throw new IllegalStateException("No match found");
        }
    }

    private int slotOf(int group) {
        if (group < 0 || group >= known) {
            requireMatch();
            if (group < 0 || group > groupCount()) {
                throw new IndexOutOfBoundsException("No group " + group);
            }
            needGroups();
        }
        return 2 * group;
    }

    int numberOf(String name) {
        Objects.requireNonNull(name, "Group name");
        Integer number = namedGroups().get(name);
        if (number == null) {
            throw new IllegalArgumentException("No group with name <" + name + ">");
        }
        return number;
    }
}
