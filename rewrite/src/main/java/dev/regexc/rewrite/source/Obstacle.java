package dev.regexc.rewrite.source;

import org.openrewrite.Cursor;

/**
 * What keeps a pattern from moving.
 *
 * @param detail a clause that can follow "left, because"
 */
record Obstacle(Reason reason, String detail, Cursor at) {}
