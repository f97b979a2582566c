package app;

import java.util.List;

public class Main {
    public static void main(String[] args) {
        System.out.println(List.of(DigitsMatcher.INSTANCE.matches("12"), WordMatcher.INSTANCE.matches("ab")));
    }
}
