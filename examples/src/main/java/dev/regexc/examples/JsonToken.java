package dev.regexc.examples;

import dev.regexc.Lexer;
import dev.regexc.Regex;

/** The tokens of JSON. The build turns them into {@code JsonTokenLexer}. */
@Lexer(skip = "[ \\t\\r\\n]+")
enum JsonToken {
    @Regex("\\{")
    BEGIN_OBJECT,
    @Regex("}")
    END_OBJECT,
    @Regex("\\[")
    BEGIN_ARRAY,
    @Regex("]")
    END_ARRAY,
    @Regex(":")
    COLON,
    @Regex(",")
    COMMA,
    @Regex("true|false")
    BOOLEAN,
    @Regex("null")
    NULL,
    @Regex(value = "-?(0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d+)?", examples = "-1.5e3", counterexamples = "01")
    NUMBER,
    @Regex("\"([^\"\\\\\\x00-\\x1F]|\\\\[\"\\\\/bfnrt]|\\\\u\\p{XDigit}{4})*\"")
    STRING,
    /** Without a pattern it is no rule. The parser uses it for the end of the text. */
    END
}
