package dev.regexc.rewrite.source;

import org.openrewrite.Cursor;

/**
 * What keeps a pattern from moving.
 *
 * @param reason a clause that can follow "left, because"
 */
record Obstacle(String reason, Cursor at) {}
