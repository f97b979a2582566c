package shop.core;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

public final class Prices {
    public static final Pattern CURRENCY = Pattern.compile("(?i)eur|usd");

    private static final Pattern PRICE = Pattern.compile("(\\d+)\\.(\\d\\d) eur", Pattern.CASE_INSENSITIVE);

    private Prices() {}

    public static int cents(String text) {
        Matcher price = PRICE.matcher(text);
        return price.find() ? Integer.parseInt(price.group(1) + price.group(2)) : 0;
    }
}
