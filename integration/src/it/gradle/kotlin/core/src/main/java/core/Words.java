package core;

import java.util.regex.Pattern;

public final class Words {
    public static final Pattern WORD = Pattern.compile("[a-z]+");

    private Words() {}

    @SafeVarargs
    public static <T> String squeeze(T... parts) {
        return String.valueOf(parts[0]).replaceAll("\\s+", " ");
    }
}
