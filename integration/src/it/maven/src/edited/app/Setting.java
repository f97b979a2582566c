package app;

import dev.regexc.Regex;

@Regex("(?<key>\\w+):(?<value>\\d+)")
interface Setting {
    record Entry(String key, int value) {}

    Entry parse(String text);
}
