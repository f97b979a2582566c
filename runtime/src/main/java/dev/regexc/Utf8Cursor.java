package dev.regexc;

import dev.regexc.internal.Nullable;
import java.nio.ByteBuffer;

/**
 * A series of matches in UTF-8 bytes. Its methods work as those of {@link MatchCursor} do, but its positions are indexes
 * of the array or the buffer. It is for one thread at a time, and allocates nothing once it is reused.
 *
 * <pre>{@code
 * for (Utf8Cursor ids = IDS.cursor(buffer); ids.find(); ) {
 *     System.out.println(ids.group("id") + " at byte " + ids.start());
 * }
 * }</pre>
 */
public interface Utf8Cursor {
    /** {@return whether there is a next match} */
    boolean find();

    /** {@return whether all the bytes match} */
    boolean matches();

    /** {@return whether the bytes start with a match} */
    boolean lookingAt();

    /** {@return this cursor, back at the start of the same text} */
    Utf8Cursor reset();

    /**
     * {@return this cursor, at the start of other bytes}
     *
     * @param from the index of its first byte
     * @param to the index after its last byte
     */
    Utf8Cursor reset(byte[] bytes, int from, int to);

    /**
     * {@return this cursor, at the start of other bytes}
     *
     * @param buffer holds the text from its position to its limit, and is not moved
     */
    Utf8Cursor reset(ByteBuffer buffer);

    /** {@return the number of groups, without group 0} */
    int groupCount();

    /** {@return the text of the match} */
    String group();

    /**
     * {@return the same for a group, or null if it has not matched}
     *
     * @param group its number
     */
    @Nullable
    String group(int group);

    /** {@return the same for a named group} */
    @Nullable
    String group(String name);

    /** {@return the index of its first byte} */
    int start();

    /**
     * {@return the same for a group, or -1 if it has not matched}
     *
     * @param group its number
     */
    int start(int group);

    /** {@return the same for a named group} */
    int start(String name);

    /** {@return the index after its last byte} */
    int end();

    /**
     * {@return the same for a group, or -1 if it has not matched}
     *
     * @param group its number
     */
    int end(int group);

    /** {@return the same for a named group} */
    int end(String name);
}
