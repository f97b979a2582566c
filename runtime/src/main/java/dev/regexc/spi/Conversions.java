package dev.regexc.spi;

import dev.regexc.MatchScanner;
import dev.regexc.internal.match.Scanner;
import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.ZoneId;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.stream.Stream;

/**
 * Reads the components of a record: primitives from a range of a text, and other values from a string. Each method
 * throws unless all that it is given is a value of its type.
 */
public final class Conversions {
    /** Any integer of so many digits is exact in the type, and so is ten to that power. */
    private static final int EXACT_FLOAT_DIGITS = 7;

    private static final int EXACT_DOUBLE_DIGITS = 15;

    /** So many digits cannot overflow a long. */
    private static final int SAFE_LONG_DIGITS = 18;

    private static final int LONGEST_QUOTE = 100;

    private Conversions() {}

    public static boolean toBoolean(CharSequence text, int start, int end) {
        String word = text.subSequence(start, end).toString();
        boolean value = Boolean.parseBoolean(word);
        if (!value && !word.equalsIgnoreCase("false")) {
            throw new IllegalArgumentException("expected true or false");
        }
        return value;
    }

    public static char toChar(CharSequence text, int start, int end) {
        if (end - start != 1) {
            throw new IllegalArgumentException("expected exactly one char");
        }
        return text.charAt(start);
    }

    public static byte toByte(CharSequence text, int start, int end) {
        return (byte) within(toInt(text, start, end), Byte.MIN_VALUE, Byte.MAX_VALUE);
    }

    public static short toShort(CharSequence text, int start, int end) {
        return (short) within(toInt(text, start, end), Short.MIN_VALUE, Short.MAX_VALUE);
    }

    public static int toInt(CharSequence text, int start, int end) {
        return within(toLong(text, start, end), Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    public static long toLong(CharSequence text, int start, int end) {
        // Android has the JDK's method for a range only from API level 33.
        boolean negative = end - start > 1 && text.charAt(start) == '-';
        int i = negative ? start + 1 : start;
        long value = 0;
        for (int limit = i + Math.min(end - i, SAFE_LONG_DIGITS); i < limit; i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                break;
            }
            value = value * 10 + digit;
        }
        if (i < end || start == end) {
            return Long.parseLong(text.subSequence(start, end).toString());
        }
        return negative ? -value : value;
    }

    public static float toFloat(CharSequence text, int start, int end) {
        // A double has more than twice a float's bits, so rounding the quotient a second time changes nothing.
        double quick = shortDecimal(text, start, end, EXACT_FLOAT_DIGITS);
        if (!Double.isNaN(quick)) {
            return (float) quick;
        }
        String number = text.subSequence(start, end).toString();
        return (float) withoutOverflow(Float.parseFloat(number), number);
    }

    public static double toDouble(CharSequence text, int start, int end) {
        double quick = shortDecimal(text, start, end, EXACT_DOUBLE_DIGITS);
        if (!Double.isNaN(quick)) {
            return quick;
        }
        String number = text.subSequence(start, end).toString();
        return withoutOverflow(Double.parseDouble(number), number);
    }

    /** {@return the constant of exactly this name, or else the only one that differs from it in case} */
    public static <E extends Enum<E>> E toEnum(E[] constants, String name) {
        for (E constant : constants) {
            if (constant.name().equals(name)) {
                return constant;
            }
        }
        E found = null;
        for (E constant : constants) {
            if (constant.name().equalsIgnoreCase(name)) {
                if (found != null) {
                    throw new IllegalArgumentException("several constants have this name, but for its case");
                }
                found = constant;
            }
        }
        if (found == null) {
            throw new IllegalArgumentException("no constant has this name");
        }
        return found;
    }

    /** {@return the locale of a language tag, in which an underscore may stand for a hyphen} */
    public static Locale toLocale(String tag) {
        // Locale.forLanguageTag would drop an ill-formed rest without a word.
        return tag.isEmpty()
                ? Locale.ROOT
                : new Locale.Builder().setLanguageTag(tag.replace('_', '-')).build();
    }

    /** {@return the zone of an ID of {@link TimeZone} or {@link ZoneId}} */
    public static TimeZone toTimeZone(String id) {
        // TimeZone takes any ID that it does not know for GMT.
        TimeZone zone = TimeZone.getTimeZone(id);
        return zone.getID().equals("GMT") && !id.equals("GMT")
                ? TimeZone.getTimeZone(ZoneId.of(id).normalized())
                : zone;
    }

    /** {@return the address of a literal} No name is looked up. */
    public static InetAddress toInetAddress(String literal) throws UnknownHostException {
        if (literal.indexOf(':') < 0) {
            return toInet4Address(literal);
        }
        // What stands in brackets is an IPv6 literal or an error, and never a host's name.
        return InetAddress.getByName(
                literal.startsWith("[") ? literal : "[".concat(literal).concat("]"));
    }

    /** {@return the address of four decimal numbers with dots between them} */
    public static Inet4Address toInet4Address(String literal) throws UnknownHostException {
        String[] parts = literal.split("\\.", -1);
        byte[] address = new byte[4];
        if (parts.length != address.length) {
            throw new IllegalArgumentException("expected an IP address");
        }
        for (int i = 0; i < address.length; i++) {
            int value = within(Integer.parseInt(parts[i]), 0, 255);
            // A leading zero means octal to some programs.
            if (!Integer.toString(value).equals(parts[i])) {
                throw new NumberFormatException("expected plain digits without a leading zero");
            }
            address[i] = (byte) value;
        }
        return (Inet4Address) InetAddress.getByAddress(address);
    }

    /** {@return the address of an IPv6 literal} */
    public static Inet6Address toInet6Address(String literal) throws UnknownHostException {
        InetAddress address = toInetAddress(literal);
        if (address instanceof Inet6Address) {
            return (Inet6Address) address;
        }
        throw new IllegalArgumentException("expected an IPv6 address");
    }

    /** {@return a record for each match, made from the match and the text that its indices point into} */
    public static <R> Stream<R> records(MatchScanner scanner, BiFunction<MatchResult, CharSequence, R> converter) {
        return ((Scanner) scanner).records(converter);
    }

    /** {@return what a method that returns a bare record throws when the text does not match} */
    public static IllegalArgumentException mismatch(CharSequence text, String pattern) {
        CharSequence quote = text.length() > LONGEST_QUOTE ? text.subSequence(0, LONGEST_QUOTE) + "..." : text;
        return new IllegalArgumentException("\"" + quote + "\" does not match " + pattern);
    }

    /**
     * The value of a plain decimal such as {@code -12.50}, or NaN for any other text. Its digits and its power of ten
     * are both exact, so one division rounds correctly (Clinger's fast path). The JDK reads the other forms, but only
     * from a String.
     */
    private static double shortDecimal(CharSequence text, int start, int end, int maxDigits) {
        char sign = start < end ? text.charAt(start) : '0';
        long mantissa = 0;
        long scale = 1;
        int digits = 0;
        boolean inFraction = false;
        for (int i = sign == '-' || sign == '+' ? start + 1 : start; i < end; i++) {
            char c = text.charAt(i);
            if (c == '.' && !inFraction) {
                inFraction = true;
            } else if (c >= '0' && c <= '9' && digits < maxDigits) {
                digits++;
                mantissa = mantissa * 10 + (c - '0');
                scale *= inFraction ? 10 : 1;
            } else {
                return Double.NaN;
            }
        }
        double magnitude = digits == 0 ? Double.NaN : (double) mantissa / scale;
        return sign == '-' ? -magnitude : magnitude;
    }

    private static int within(long value, int min, int max) {
        if (value < min || value > max) {
            throw new NumberFormatException("out of range");
        }
        return (int) value;
    }

    private static double withoutOverflow(double value, String number) {
        if (Double.isInfinite(value) && !number.contains("Infinity")) {
            throw new NumberFormatException("out of range");
        }
        return value;
    }
}
