package shop.legacy;

public final class Codes {
    private Codes() {}

    public static boolean isValid(String code) {
        return code.matches("[A-Z]\\d+");
    }
}
