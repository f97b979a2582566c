package shop.app;

import java.util.regex.Pattern;
import lombok.Builder;
import lombok.Getter;
import lombok.Value;
import lombok.val;
import shop.core.Prices;
import shop.legacy.Codes;

@Value
@Builder
public class Item {
    private static final Pattern FIELDS = Pattern.compile("\\s*;\\s*");

    @Getter
    private static final Pattern LABEL = Pattern.compile("\\p{L}+");

    String name;
    int cents;
    boolean listed;

    public static Item parse(String line) {
        val fields = FIELDS.split(line);
        return builder()
                .name(fields[0].replaceAll("\\s+", " "))
                .cents(Prices.cents(fields[1]))
                .listed(Codes.isValid(fields[2]))
                .build();
    }

    public String slug() {
        return getName().replaceAll("\\W+", "-");
    }
}
