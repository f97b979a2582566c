package app;

import dev.regexc.Regex;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One pattern on an interface. */
@Regex("(?<key>[a-z]+)=(?<value>\\d+(?:\\.\\d+)?)(?:@(?<locale>[\\w-]+))?")
public interface Setting {
    /** What can be set. */
    enum Key {
        /** The width. */
        WIDTH
    }

    /**
     * A setting.
     *
     * @param key what is set
     * @param value its value
     * @param locale where it holds
     */
    record Entry(Key key, double value, Optional<Locale> locale) {}

    /**
     * {@return every setting}
     *
     * @param text the text
     */
    List<Entry> extractAll(String text);
}
