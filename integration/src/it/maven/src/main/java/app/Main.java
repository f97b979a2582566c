package app;

public class Main {
    public static void main(String[] args) {
        Setting.Entry entry = SettingMatcher.INSTANCE.parse(args[0]);
        if (!entry.equals(new Setting.Entry("width", 80))) {
            throw new AssertionError(entry);
        }
    }
}
