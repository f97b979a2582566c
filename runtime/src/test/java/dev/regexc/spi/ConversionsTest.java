package dev.regexc.spi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.ConversionException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConversionsTest {
    private interface Conversion<T> {
        T apply(CharSequence text, int start, int end);
    }

    /** Puts digits on both sides, so that a read outside the range shows. */
    private static <T> T read(Conversion<T> conversion, String text) {
        return conversion.apply("1" + text + "1", 1, 1 + text.length());
    }

    private static void assertRefused(Conversion<?> conversion, String... texts) {
        for (String text : texts) {
            assertThrows(IllegalArgumentException.class, () -> read(conversion, text), text);
        }
    }

    @Test
    void readsIntegersUpToTheirLimits() {
        assertEquals(Byte.MIN_VALUE, read(Conversions::toByte, "-128"));
        assertEquals(Short.MAX_VALUE, read(Conversions::toShort, "+32767"));
        assertEquals(Integer.MIN_VALUE, read(Conversions::toInt, "-2147483648"));
        assertEquals(Long.MAX_VALUE, read(Conversions::toLong, "09223372036854775807"));
        assertEquals(42, read(Conversions::toInt, "\u0664\u0662"));
        assertRefused(Conversions::toByte, "128", "-129");
        assertRefused(Conversions::toShort, "32768");
        assertRefused(Conversions::toInt, "2147483648", "", "-", "1.0", " 1", "1x");
        assertRefused(Conversions::toLong, "9223372036854775808", "", "+");
    }

    @Test
    void readsRandomIntegersOfEveryLength() {
        Random random = new Random(1);
        for (int i = 0; i < 5_000; i++) {
            long value = random.nextLong() >> random.nextInt(Long.SIZE);
            assertEquals(value, read(Conversions::toLong, Long.toString(value)));
        }
        assertRefused(Conversions::toLong, "--1", "-+1", "1-", "-9223372036854775809", "/", ":");
    }

    @Test
    void readsBooleansAndChars() {
        assertTrue(read(Conversions::toBoolean, "TRUE"));
        assertFalse(read(Conversions::toBoolean, "false"));
        assertEquals('x', read(Conversions::toChar, "x"));
        assertRefused(Conversions::toBoolean, "yes", "");
        assertRefused(Conversions::toChar, "", "xy");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-0", "-0.0", "1.", ".5", "+1e3", "0x1p3", "NaN", "-Infinity", "0.30000000000000004"})
    void readsDecimalsAsTheJdkDoes(String text) {
        assertEquals(Double.valueOf(text), read(Conversions::toDouble, text));
        assertEquals(Float.valueOf(text), read(Conversions::toFloat, text));
    }

    @Test
    void roundsRandomDecimalsAsTheJdkDoes() {
        Random random = new Random(1);
        for (int i = 0; i < 50_000; i++) {
            StringBuilder number = new StringBuilder();
            random.ints(1 + random.nextInt(18), 0, 10).forEach(number::append);
            readsDecimalsAsTheJdkDoes(
                    number.insert(random.nextInt(number.length() + 1), '.').toString());
        }
    }

    @Test
    void refusesMalformedAndOverflowingDecimals() {
        assertRefused(Conversions::toDouble, "", ".", "-", "1.2.3", "1e999");
        assertRefused(Conversions::toFloat, "", "1e39");
    }

    @Test
    void messagesQuoteTheTextUpToALimit() {
        assertEquals(
                "\"x\" does not match \\d", Conversions.mismatch("x", "\\d").getMessage());
        assertEquals(
                "\"" + "x".repeat(100) + "...\" does not match \\d",
                Conversions.mismatch("x".repeat(1000), "\\d").getMessage());

        Exception cause = new NumberFormatException();
        ConversionException failure = new ConversionException("port", "99999", "short", cause);
        assertEquals("cannot convert \"99999\" in group port to short", failure.getMessage());
        assertSame(cause, failure.getCause());
    }
}
