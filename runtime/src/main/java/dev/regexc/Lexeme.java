package dev.regexc;

/**
 * One token. Lines and columns count from 1, columns in chars, and LF, CRLF or CR ends a line.
 *
 * @param kind the rule that won
 * @param text the token's chars
 * @param start the index of its first char
 * @param end the index after its last char
 * @param line the line of its first char
 * @param column the column of its first char
 * @param <E> the enum of the rules
 */
public record Lexeme<E extends Enum<E>>(E kind, String text, int start, int end, int line, int column) {}
